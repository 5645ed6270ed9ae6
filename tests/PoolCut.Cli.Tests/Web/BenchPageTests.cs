namespace PoolCut.Cli.Tests.Web;

public sealed class BenchPageTests(RunningServer server, Chromium chromium) : PageTest(server, chromium)
{
    private const string Dorfman = "?view=bench&procedure=dorfman&n=5&name=DEMO";
    private const string Answer = "#bench .answer";

    private const string WarnsOnLeaving =
        "!window.dispatchEvent(new Event('beforeunload', { cancelable: true }))";

    [BrowserFact]
    public async Task A_whole_run_goes_on_from_its_saved_record_after_a_reload()
    {
        await Start(Dorfman + "&cutoff=38&targets=N1,N2&internal-control=RP");
        await Shows("#bench .caution", "A laboratory must validate PoolCut");
        Assert.Contains("0723", await DownloadOfRun("round-1-worklist.csv"));
        Assert.Contains("DEMO-R1-005", await DownloadOfRun("round-1-plate-1-setup.txt"));
        await Drop("#bench-entry", "round-1-export.txt", Example("round-1-export.txt"));
        await Submit();
        await Shows(Answer, "Round 2 of run DEMO needs 8 tests");
        await Shows("#bench-contents[open]", "B1DEMO-R2-0020707");

        Assert.True(await Page.EvaluateExpressionAsync<bool>(WarnsOnLeaving));
        var record = await Download("#bench-save", "DEMO-record-2.txt");
        Assert.False(await Page.EvaluateExpressionAsync<bool>(WarnsOnLeaving));
        await Page.ReloadAsync();
        Assert.Equal("", await Evaluate("#bench-start [name=name]", "value"));
        await Drop("#bench-resume", "DEMO-record-2.txt", record);
        await Shows(Answer, "Round 2 of run DEMO needs 8 tests");

        await Page.ClickAsync(Well("B1"));
        await Page.ClickAsync("#bench-plate .rest");
        await Submit();
        await Shows(Answer, "finished: 1 positive, 22 negative");
        await Shows("#bench-flags", "DEMO-R1-005");
        await Shows("#bench-notes", "“Require controls”");
        await Page.ClickAsync("#bench-rechecks button");
        await Shows(Answer, "Round 3 of run DEMO needs 3 tests");
        await Page.ClickAsync("#bench-plate .rest");
        await Submit();
        await Shows(Answer, "finished: 1 positive, 22 negative");
        await Shows("#bench-calls tbody tr", "0707positiveits own test");

        using var folder = new Scratch();
        await File.WriteAllTextAsync(folder["record.txt"], await Download("#bench-save", "DEMO-record-5.txt"));
        Tool.Output($"run status \"{folder.Folder}\"");
        var results = await Evaluate("#bench-calls .download", "value");
        Assert.Equal(await File.ReadAllTextAsync(folder[results]), await DownloadOfRun(results));
    }

    [BrowserFact]
    public async Task A_run_by_risk_sets_the_named_design_aside()
    {
        await Start(Dorfman + "&by-risk=true", "sample,risk\nA,50%\nB,1%\nC,2%\n");
        await Shows(Answer, "3 samples in 1 pool of 2 and 1 alone, by risk");
    }

    [BrowserFact]
    public async Task Keys_mark_wells_and_a_well_without_a_mark_has_no_result()
    {
        await Start(Dorfman);
        await Page.FocusAsync(Well("A1"));
        foreach (var key in new[] { "n", "ArrowDown", "Space", "ArrowDown", "n", "Delete", "ArrowDown", "x" })
            await Page.Keyboard.PressAsync(key);
        await Shows("#bench-entry .main", "Record 3 marked wells");
        await Submit();
        await Shows(Answer, "needs 2 tests on 1 plate. So far: 0 positive, 5 negative, 18 pending");
        Assert.Equal("negative,positive,,invalid,,,,", await States());

        await Page.ClickAsync("#bench-plate .rest");
        Assert.Equal("negative,positive,negative,invalid,negative,,,", await States());
    }

    [BrowserFact]
    public async Task A_recorded_well_changes_only_by_a_correction_with_a_reason()
    {
        await Start(Dorfman);
        await Page.ClickAsync("#bench-plate .rest");
        await Submit();
        await Shows(Answer, "finished: 0 positive, 23 negative");
        await Page.ClickAsync(Well("C1"));
        Assert.Equal("negative", await Evaluate(Well("C1"), "dataset.state"));

        await Page.ClickAsync("#bench-correcting");
        await Page.ClickAsync(Well("C1"));
        await Submit();
        await Page.WaitForSelectorAsync("#bench-entry [name=correct][aria-invalid]");
        await Page.TypeAsync("#bench-entry [name=correct]", "misread <i>");
        await Submit();
        await Shows(Answer, "Round 2 of run DEMO needs 5 tests");
        await Shows("#bench-history", "A correction: misread <i>");
        Assert.Null(await Page.QuerySelectorAsync("#bench-correcting:checked"));
    }

    [BrowserFact]
    public async Task A_control_that_is_marked_as_it_must_not_be_voids_the_plate()
    {
        await Start(Dorfman);
        await Page.ClickAsync(Well("H12"));
        await Page.ClickAsync("#bench-plate .rest");
        await Submit();
        await Shows(Answer, "Round 2 of run DEMO needs 5 tests on 1 plate. So far: 0 positive, 0 negative");
        await Page.SelectAsync("#bench-plates", "DEMO-R1-P1: void");
        await Shows("#bench-contents", "0705void");
    }

    [BrowserFact]
    public async Task Barcodes_stay_text_on_a_phone_and_on_the_printed_sheet()
    {
        await Start("?view=bench&prevalence=1%25&name=DEMO&wells=384", "sample\n007\n<b>\n1E5\n</style>\n", width: 360);
        await Shows("#bench-contents", "007, <b>");
        Assert.Equal(360, await Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));

        await Page.ClickAsync("#bench-print");
        await Page.WaitForFunctionAsync(
            "() => document.querySelector('#sheet-frame')?.contentDocument.adoptedStyleSheets.length");
        var sheet = await Evaluate("#sheet-frame", "contentDocument.body.textContent");
        Assert.All(["Plate DEMO-R1-P1", "007", "<b>", "1E5", "</style>"], text => Assert.Contains(text, sheet));

        await Page.ClickAsync("#bench-plate .rest");
        await Submit();
        await Shows("#bench-calls tbody", "<b>negative");
        Assert.Null(await Page.QuerySelectorAsync("#bench b"));
    }

    [BrowserFact]
    public async Task A_refused_file_leaves_the_run_as_it_was()
    {
        await Start(Dorfman.Replace("DEMO", "OTHER"));
        await Drop("#bench-entry", "round-1-export.txt", Example("round-1-export.txt"));
        await Submit();
        await Shows("#bench-entry .error", "'round-1-export.txt'");
        await Shows(Answer, "Round 1 of run OTHER needs 5 tests");

        var asked = new TaskCompletionSource<string>();
        Page.Dialog += async (_, opened) =>
        {
            await opened.Dialog.Dismiss();
            asked.SetResult(opened.Dialog.Message);
        };
        await Page.ClickAsync("#bench-close");
        Assert.Contains("not saved", await asked.Task.WaitAsync(Patience));
        Assert.NotNull(await Page.QuerySelectorAsync("#bench-run:not([hidden])"));
    }

    [BrowserFact]
    public async Task Only_designs_that_can_be_run_are_offered_and_each_shows_its_own_inputs()
    {
        await Open("?view=bench&n=4");
        Assert.DoesNotContain("Sterrett", await Evaluate("#bench [name=procedure]", "textContent"));
        await Page.SelectAsync("#bench [name=procedure]", "rectangular-array");
        await Page.TypeAsync("#bench [name=rows]", "3");
        const string Scan = "A01,1\nA02,2\nA03,3\nA04,4\nB01,5\nB02,6\nB03,7\nB04,8\nC01,NO READ\n";
        await Drop("#bench-start", "rack.csv", Scan);
        await Page.ClickAsync("#bench-start .main");
        await Shows(Answer, "needs 6 tests");
        await Shows("#bench-flags", "C1");
    }

    [BrowserFact]
    public async Task Each_disease_is_marked_and_called_on_its_own()
    {
        await Start(Dorfman + "&disease=FluA;+SARS-CoV-2=N1,N2");
        await Page.ClickAsync(Well("A1"));
        await Submit();
        await Shows("#bench-notes", "Nothing was recorded for 'DEMO-R1-001'");

        await Page.ClickAsync(Well("A1"));
        await Page.ClickAsync("#bench-plate .rest");
        Assert.Equal("1+−", await Evaluate(Well("A1"), "textContent"));
        await Submit();
        await Shows(Answer, "Round 2 of run DEMO needs 5 tests");
        await Shows("#bench-contents tbody tr", "no resultno result");

        await Page.ClickAsync("#bench-plate .diseases [value='1']");
        await Page.ClickAsync(Well("B1"));
        await Page.ClickAsync("#bench-plate .rest");
        await Submit();
        await Shows(Answer, "Positive: 0 for FluA, 1 for SARS-CoV-2.");
        await Shows("#bench-calls tbody tr", "0702negativepositiveits own test");
        await Shows("#bench-flags", "DEMO-R1-001 was positive for FluA");
    }

    private static string Well(string position) => $"#bench-plate button[value={position}]";

    private static string Example(string name) => File.ReadAllText(Path.Combine(Repository.Root, "examples", name));

    private async Task Start(string query, string? samples = null, int width = 1200)
    {
        await Open(query, width);
        await Drop("#bench-start", "samples.csv", samples ?? Example("samples.csv"));
        await Page.ClickAsync("#bench-start .main");
        await Shows(Answer, "round 1");
    }

    private Task Submit() => Page.ClickAsync("#bench-entry .main");

    private Task<string> DownloadOfRun(string name) => Download($"#bench [value='{name}']", $"DEMO-{name}");

    /// <summary>Row by row, what each well in use shows.</summary>
    private Task<string> States() => Page.EvaluateExpressionAsync<string>(
        "[...document.querySelectorAll('.plate button')].map(well => well.dataset.state).join()");

    private async Task Drop(string holder, string name, string content)
    {
        const string Script = """
            (holder, name, content) => {
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([content], name));
                document.querySelector(`${holder} .drop`).dispatchEvent(new DragEvent("drop", { dataTransfer }));
            }
            """;
        await Page.EvaluateFunctionAsync(Script, holder, name, content);
    }
}
