using System.Text;
using System.Text.RegularExpressions;

namespace PoolCut.Cli.Tests.Web;

public sealed partial class PageTests(RunningServer server, Chromium chromium) : PageTest(server, chromium)
{
    [BrowserFact]
    public async Task The_plan_opens_on_an_example_follows_its_inputs_and_keeps_them_in_the_url()
    {
        await Open("");
        await Shows("#plan .answer", "Pool.");
        await Page.WaitForSelectorAsync("#map img[src]");
        await Type("#plan [name=prevalence]", "45%");
        await Shows("#plan .answer", "Do not pool.");

        await Page.ReloadAsync();
        await Shows("#plan .answer", "Do not pool.");
        await Type("#plan [name=prevalence]", "2");
        await Shows("#plan .error", "Did you mean 2%?");
        Assert.False(await (await Page.QuerySelectorAsync("#plan .answer")).IsVisibleAsync());
    }

    [BrowserFact]
    public async Task Inputs_take_their_labels_defaults_and_choices_from_the_declarations()
    {
        await Open("");
        Assert.Equal("Largest pool", await Evaluate("#plan [name=max-pool]", "labels[0].textContent"));
        Assert.Equal("64", await Evaluate("#plan [name=max-pool]", "placeholder"));
        Assert.Equal("7", await Evaluate("#monitor [name=window]", "placeholder"));
        await Shows("#plan [name=objective]", "Cost per sampleCost per positive found");
        await Shows("#explorer .choices", "Sterrett");
    }

    [BrowserFact]
    public async Task A_refusal_marks_its_input_and_names_it_by_its_label()
    {
        await Open("?view=plan&prevalence=0,02&false-negative-cost=1,000");
        await Shows("#plan details[open] .error", "“A missed positive” 1,000 is ambiguous");
        Assert.Equal("false-negative-cost", await Evaluate("#plan [aria-invalid]", "name"));
    }

    [BrowserFact]
    public async Task A_batch_changes_the_advised_design()
    {
        await Open("");
        await Shows("#designs .chosen", "16 × 16 arrays");
        await Page.WaitForSelectorAsync("#choice img[src]");
        await Type("#plan [name=batch]", "60");
        await Shows("#plan .answer", "Your 60 samples");
    }

    [BrowserFact]
    public async Task Several_diseases_replace_the_prevalence_and_get_a_row_each_and_a_region()
    {
        await Open("");
        await Page.ClickAsync("#plan summary");
        await Type("#plan [name=diseases]", "2%, 1%");
        await Type("#plan [name=disease-names]", "Flu, <b>RSV</b>");
        await Shows("#each-disease", "<b>RSV</b>");
        await Page.WaitForSelectorAsync("#region img[src]");
        await Shows("#region-note", "times the prevalences given");

        await Type("#plan [name=correlation]", "0.2");
        await Shows("#plan .error", "There is no model for “Correlation in a pool” with several diseases");
    }

    [BrowserFact]
    public async Task The_plan_prints_on_one_page()
    {
        await Open("?view=plan&prevalence=0.01%25&max-pool=64&max-rounds=6&batch=150");
        await Page.WaitForSelectorAsync("#map img[src]");
        Assert.Single(PdfPage().Matches(Encoding.Latin1.GetString(await Page.PdfDataAsync())));
    }

    [BrowserFact]
    public async Task The_slider_moves_the_fixed_points_until_they_merge()
    {
        await Open("?view=explorer&procedure=dorfman&p=0.3");
        await Shows("#fixed-points", "n = 2.16292 (stable), n = 3.55997 (unstable)");
        await Shows("#cut-points", "0.307799372445");
        Assert.Equal(2, (await Page.QuerySelectorAllAsync("#diagram .point")).Length);

        await Page.ClickAsync("#merge");
        await Shows("#fixed-points", "n = 2.71828 (semi-stable)");
        await Page.FocusAsync("#level");
        await Page.Keyboard.PressAsync("ArrowRight");
        await Shows("#fixed-points", "No fixed point");

        await Page.FocusAsync("#diagram");
        await Page.Keyboard.PressAsync("ArrowRight");
        await Shows("#diagram .tip", "p = 0.");
    }

    [BrowserFact]
    public async Task A_formula_is_solved_downloaded_and_its_errors_stay_text()
    {
        await Open("?view=explorer&min-n=4");
        await Type("[name=formula]", "p + <img src=x>");
        await Shows("#explorer .error pre", "<img src=x>");
        Assert.Equal("formula", await Evaluate("#explorer [aria-invalid]", "name"));
        await Type("[name=formula]", "3/n + p + q(1 - q^{n-1})^3");
        await Shows("#cut-points", "0.219774923514");
        await Shows("#assumptions", "(M3) t > 1 at UCP for all n > c✓\u00a0provedn > 4");

        Assert.Contains("q^{n-1}", await Download("svg"));
        Assert.Contains("n,p,stability", await Download("csv"));
    }

    [BrowserFact]
    public async Task Each_curve_offers_its_Coq_proof_or_says_why_there_is_none()
    {
        await Open("?view=explorer&procedure=square-array&procedure=halving&min-n=4&max-n=9");
        await Shows("#proofs button", "Download Coq proof: Square array");

        var proof = await Download("#proofs button", "square_array.v");
        Assert.Contains("Definition c : R := 4.\nDefinition top", proof);
        await Shows("#proofs", "coqc square_array.v");

        await Page.ClickAsync("#proofs button:last-child");
        await Shows("#proofs", "there is no continuous one");
        Assert.True(await (await Page.QuerySelectorAsync("#cut-points")).IsVisibleAsync());
    }

    [BrowserFact]
    public async Task A_diagram_that_starts_below_zero_is_proved_from_the_procedures_own_least_size()
    {
        await Open("?view=explorer&procedure=square-array&min-n=-20&max-n=30");
        await Shows("#proofs button", "Download Coq proof");
        Assert.Contains("Definition c : R := 3.", await Download("#proofs button", "square_array.v"));
    }

    [BrowserFact]
    public async Task A_pasted_formula_takes_named_values_and_is_typeset_as_it_was_read()
    {
        await Open("?view=explorer&procedure=sterrett");
        await Type("[name=formula]", "=c/A2+1-POWER(1-B2,A2)");
        await Shows("#explorer .error", "“Named values” A2=n");
        await Type("[name=set]", "A2=n, B2=p, c=1");
        await Shows("#cut-points", "0.307799372445");
        await Shows("#read-as math", "t=1n+1−(1−p)n");
        Assert.Equal("1n", await Evaluate("#read-as mfrac", "textContent"));
        await Shows("#fixed-points", "Sterrett:");
    }

    /// <summary>One fold is Dorfman's procedure, and two are the square array.</summary>
    [BrowserFact]
    public async Task A_second_parameter_gives_each_value_its_curve_fixed_points_and_proof()
    {
        await Open("?view=explorer&formula=r/n%2Bp%2Bq(1-q^(n-d))^r&set=d%3D1");
        await Type("[name=vary]", "r=1..2");
        await Shows("#cut-points", "0.307799372445");
        await Shows("#cut-points", "0.251583639879");
        await Shows("#read-as", "With r = 1, read as");
        await Shows("#fixed-points", "r = 2:");
        Assert.Contains("R := 2 / n + p", await Download("#proofs button:last-child", "formula.v"));
    }

    [BrowserFact]
    public async Task A_superseded_request_is_cancelled()
    {
        await Open("?view=explorer&procedure=dorfman");
        await Shows("#cut-points", "0.3077");
        var cancelled = new TaskCompletionSource<string>();
        Page.RequestFailed += (_, failure) => cancelled.TrySetResult(failure.Request.FailureText);

        var slow = Page.WaitForRequestAsync(request => request.Url.Contains("sum", StringComparison.Ordinal));
        await Type("[name=formula]", "(1 + sum(k, 1, n, 1 - q^n))/n");
        await slow;
        await Page.TypeAsync("[name=formula]", "+");
        Assert.Equal("net::ERR_ABORTED", await cancelled.Task.WaitAsync(Patience));
    }

    [BrowserFact]
    public async Task The_monitor_takes_a_laboratory_with_no_history()
    {
        await Open("?view=monitor&no-history=true");
        await Shows("#monitor", "of the first window's");
    }

    [BrowserFact]
    public async Task The_monitor_reads_an_upload_and_lets_its_columns_be_changed()
    {
        using var scratch = new Scratch();
        string[] rows = ["date;tests;positives;<i>other</i>", "2024-01-01;1000;20;500", "2024-02-01;1000;600;500"];
        await File.WriteAllLinesAsync(scratch["<b>lab.csv"], rows);
        await Open("?view=monitor");
        await Page.WaitForSelectorAsync("#chart img[src]");
        Assert.Equal("Pool.", await Evaluate("#monitor .answer h2", "textContent"));
        await (await Page.QuerySelectorAsync("#monitor [type=file]")).UploadFileAsync(scratch["<b>lab.csv"]);
        await Shows("#changes", "2024-02-01Test one by one60%");
        await Shows("#monitor .drop strong", "<b>lab.csv");
        await Shows("[name=positives-column] option", "positives");

        await Page.SelectAsync("[name=positives-column]", "<i>other</i>");
        await Shows("#changes", "2024-01-01Test one by one50%");
    }

    [BrowserFact]
    public async Task A_refused_file_shows_its_first_rows_and_can_be_filtered()
    {
        await Open("?view=monitor");
        await Page.WaitForSelectorAsync("#chart img[src]");
        await Upload("#monitor", "files/monitor-several-pathogens.csv");
        await Shows("#monitor .error", "cannot be added");
        await Shows("#monitor .reading tbody", "S12024-03-13FlavivirusPositive");

        await Page.SelectAsync("#monitor .filter-column", "testPathogenName");
        await Type("#monitor .filter-value", "Flavivirus");
        await Page.ClickAsync("#monitor .filters button");
        await Shows("#monitor .answer", "53.8% of 13 tests");
        await Shows("#monitor .reading thead", "collectDatedatetestPathogenNamefiltertestResultresult");

        await Page.ClickAsync("#monitor [name=where]");
        await Page.SelectAsync("#monitor [name=by]", "testPathogenName");
        await Shows("#changes", "Flavivirus2024-03-19Unclear53.8%");
    }

    [BrowserFact]
    public async Task The_prevalence_view_keeps_its_filter_and_groups_in_the_url()
    {
        await Open("?view=prevalence&where=site%3DMarsh&by=site");
        await Shows("#prevalence .answer", "The prevalence in 'Marsh' is 1.5%");
        await Shows("#prevalence .filters", "site=Marsh");
        await Upload("#prevalence", "files/data-row-shown-as-header.csv");
        await Shows("#prevalence .answers", "1.04%");
        await Shows("#prevalence .reading thead", "Trapadded over");
    }

    [BrowserFact]
    public async Task The_dilution_view_reads_an_instrument_export()
    {
        await Open("?view=dilution&cutoff=38");
        await Shows("#dilution .answer", "Pools of up to");
        await Upload("#dilution", "files/ct-standards-and-controls.csv");
        await Shows("#dilution .answers .chosen", "1190%");
        await Shows("#dilution .reading", "left out 17 rows of standards or controls");
    }

    [BrowserFact]
    public async Task The_correlation_view_leads_to_a_plan_at_the_cautious_end()
    {
        await Open("?view=correlation");
        await Shows("#correlation .answer", "is 0.213 (95% interval 0.111 to 0.34)");
        await Shows("#correlation .reading thead", "householdcluster");
        await Task.WhenAll(Page.WaitForNavigationAsync(), Page.ClickAsync("#correlation .plans a:nth-child(2)"));
        Assert.Equal("0.0873", await Evaluate("#plan [name=prevalence]", "value"));
        Assert.Equal("0.111", await Evaluate("#plan [name=correlation]", "value"));
        Assert.Equal("4", await Evaluate("#plan [name=max-pool]", "value"));
        await Shows("#plan .answer h2", "Pool");
    }

    [BrowserFact]
    public async Task The_correlation_view_takes_two_columns_for_a_cluster_and_keeps_them_in_its_address()
    {
        const string Both = "cluster from 'household' and 'site'";
        await Open("?view=correlation");
        await Shows("#correlation .reading thead", "householdcluster");
        await Page.SelectAsync("#correlation [data-role=cluster2]", "site");
        await Shows("#correlation .reading", Both);
        await Page.ReloadAsync();
        await Shows("#correlation .reading", Both);
    }

    [BrowserFact]
    public async Task The_view_of_unequal_risks_pools_samples_and_then_classes()
    {
        await Open("?view=group&max-rounds=3&max-pool=10&sensitivity=97%25&specificity=99%25");
        await Shows("#group .answers tbody tr:last-child", "Alone–S30, S12, S36");
        await Shows("#group .answers tbody tr", " | ");
        await Upload("#group", "../../examples/risk-classes.csv");
        await Shows("#group .answers tbody", "100108 screening | 1 contact | 1 contact");
        await Shows("#group .classes tbody tr:last-child", "contact20010%094.09%");
        await Shows("#group .ways .chosen", "By risk174.9");
    }

    [BrowserFact]
    public async Task Each_view_fits_a_phone_and_labels_its_inputs()
    {
        await Open("", width: 360);
        foreach (var view in new[] { "plan", "explorer", "monitor" })
        {
            await Page.ClickAsync($"nav [data-view={view}]");
            await Page.WaitForSelectorAsync($"#{view} figure img[src]");
            Assert.Equal(360, await Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));
        }

        foreach (var view in new[] { "prevalence", "dilution", "correlation", "group" })
        {
            await Page.ClickAsync($"nav [data-view={view}]");
            await Page.WaitForSelectorAsync($"#{view} .reading table");
            Assert.Equal(360, await Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));
        }

        const string Unlabelled = """
            [...document.querySelectorAll('input, select, textarea')]
                .filter(field => !field.labels[0]?.firstChild.textContent.trim() && field.type !== 'checkbox')
                .map(field => field.name)
            """;
        Assert.Empty(await Page.EvaluateExpressionAsync<string[]>(Unlabelled));
    }

    [GeneratedRegex(@"/Type\s*/Page\b")]
    private static partial Regex PdfPage();

    private async Task Upload(string view, string name)
    {
        var picker = await Page.QuerySelectorAsync($"{view} [type=file]");
        await picker.UploadFileAsync(Path.Combine(Repository.Root, "tests", "cases", name));
    }

    private Task<string> Download(string format) =>
        Download($"#explorer [data-download={format}]", $"poolcut-curve.{format}");
}
