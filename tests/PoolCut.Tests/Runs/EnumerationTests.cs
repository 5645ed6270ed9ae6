using PoolCut.Procedures;
using PoolCut.Runs;

namespace PoolCut.Tests.Runs;

/// <summary>The calls against every true state of small runs, and against random faults in larger ones.</summary>
public class EnumerationTests
{
    private static readonly Design[] Designs =
    [
        new(Procedure.Dorfman, 3),
        new(Procedure.Halving, 3),
        new(PoolTree.Parse("(2,1),(3,2)")),
        new(Procedure.SquareArray, 3),
        new(Procedure.MasterArray, 3),
    ];

    public static TheoryData<int> EachDesign => [.. Enumerable.Range(0, Designs.Length)];

    [Theory]
    [MemberData(nameof(EachDesign))]
    public void A_perfect_test_finds_every_true_state_of_any_number_of_samples(int design)
    {
        for (var count = 1; count <= 10; count++)
        {
            for (var state = 0; state < 1 << count; state++)
            {
                var run = new Run(Setup(Designs[design], count));
                Finish(run, members => members.Any(i => IsSet(state, i)));

                var truth = Enumerable.Range(0, count).Select(i => IsSet(state, i) ? '+' : '-');
                Assert.Equal(string.Concat(truth), Bench.CallsOf(run));
                Assert.Empty(RunReview.Flags(run));
            }
        }
    }

    [Theory]
    [MemberData(nameof(EachDesign))]
    public void A_perfect_test_finds_every_true_state_of_two_or_three_diseases(int design)
    {
        foreach (var (diseases, count) in new[] { (2, 5), (2, 6), (3, 4) })
        {
            var setup = Setup(Designs[design], count) with { Diseases = [.. "ABC"[..diseases].Select(c => $"{c}")] };
            for (var state = 0; state < 1 << diseases * count; state++)
            {
                bool Has(int sample, int disease) => IsSet(state, sample * diseases + disease);
                TestResult Read(BenchTest test) => new(test, [.. Enumerable.Range(0, diseases).Select(disease =>
                    test.Portion.Places.Any(i => Has(i, disease)) ? Finding.Positive : Finding.Negative)]);

                var run = new Run(setup);
                while (!run.IsFinished)
                    run.Apply(new(Bench.Noon) { Results = [.. run.Awaited.Select(Read)] });
                for (var disease = 0; disease < diseases; disease++)
                {
                    var truth = Enumerable.Range(0, count).Select(i => Has(i, disease) ? '+' : '-');
                    Assert.Equal(string.Concat(truth), Bench.CallsOf(run, disease));
                }

                // It takes just the tests that one disease would, if all who have any had that one.
                var merged = new Run(setup with { Diseases = [RunSetup.Unnamed] });
                Finish(merged, members => members.Any(i => Enumerable.Range(0, diseases).Any(d => Has(i, d))));
                Assert.Equal(merged.Tests.Select(test => test.Portion), run.Tests.Select(test => test.Portion));
                Assert.Empty(RunReview.Flags(run));
            }
        }
    }

    /// <summary>
    /// The protocol is what <c>evaluate</c> and <c>simulate</c> are held to, and shares no code with a run.
    /// </summary>
    [Theory]
    [MemberData(nameof(EachDesign))]
    public void A_full_group_gets_the_protocols_tests_whatever_they_read(int design)
    {
        var random = new Random(design);
        for (var trial = 0; trial < 500; trial++)
        {
            var protocol = Designs[design].Start();
            var run = new Run(Setup(Designs[design], (int)Designs[design].Items));
            while (!protocol.IsFinished)
            {
                var readings = protocol.Next.ToDictionary(pool => Key(pool.Items), _ => random.Next(2) == 0);
                Assert.Equal(readings.Keys.Order(), run.Awaited.Select(test => Key(test.Portion.Places)).Order());
                protocol.Record([.. readings.Values]);
                Answer(run, members => readings[Key(members)]);
            }

            Assert.True(run.IsFinished);
            var calls = Enumerable.Range(0, protocol.Items).Select(i => protocol.Positives.Contains(i) ? '+' : '-');
            Assert.Equal(string.Concat(calls), Bench.CallsOf(run));
        }
    }

    [Theory]
    [MemberData(nameof(EachDesign))]
    public void No_fault_gives_a_call_without_its_evidence_or_a_run_without_an_end(int design)
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var setup = Setup(Designs[design], random.Next(1, 25)) with
            {
                Diseases = seed % 3 == 0 ? ["A", "B"] : [RunSetup.Unnamed],
                Repeats = random.Next(3),
                RechecksUnexplained = random.Next(2) == 0,
            };
            var run = new Run(setup);
            for (var step = 0; !run.IsFinished; step++)
            {
                Assert.True(step < 200, $"Seed {seed} does not end.");
                run.Apply(FaultyEntry(run, random, mayCorrect: step < 8));
                CheckEvidence(run);
            }

            Assert.DoesNotContain('.', string.Concat(setup.Diseases.Select((_, i) => Bench.CallsOf(run, i))));
            CheckThatNoSampleGaveMoreThanForeseen(run);
        }
    }

    [SharedFact]
    public void The_HIV_survey_takes_241_tests_in_pools_of_5()
    {
        var path = Repository.Shared("data/hivsurv.csv");
        var truth = File.ReadLines(path).Skip(1).Select(line => line.Split(',')[3] == "1").ToList();
        var run = new Bench(File.ReadAllBytes(path), "procedure=dorfman n=5").Run;
        Finish(run, members => members.Any(i => truth[i]));

        Assert.Equal(241, run.Tests.Count());
        Assert.Equal(string.Concat(truth.Select(isPositive => isPositive ? '+' : '-')), Bench.CallsOf(run));
    }

    private static string Key(IEnumerable<int> samples) => string.Join(',', samples);

    private static bool IsSet(int state, int sample) => (state >> sample & 1) == 1;

    private static RunSetup Setup(Design design, int count) => new(
        "T",
        default,
        design.Description,
        [.. Enumerable.Range(0, count).Select(i => new Sample($"S{i}", "Rack1", PlateFormat.Wells96.At(i)))],
        Grouping.Filling(design, count));

    private static void Answer(Run run, Func<IEnumerable<int>, bool> isPositive)
    {
        Finding Read(BenchTest test) => isPositive(test.Portion.Places) ? Finding.Positive : Finding.Negative;
        run.Apply(new(Bench.Noon) { Results = [.. run.Awaited.Select(test => new TestResult(test, [Read(test)]))] });
    }

    private static void Finish(Run run, Func<IEnumerable<int>, bool> isPositive)
    {
        while (!run.IsFinished)
            Answer(run, isPositive);
    }

    /// <summary>
    /// Some results that are due, read at random; perhaps a failed control, or a change to any result.
    /// </summary>
    private static RunEntry FaultyEntry(Run run, Random random, bool mayCorrect)
    {
        Finding[] Read() => [.. random.GetString("-----+++?x", run.Setup.Diseases.Count).Select(Bench.FindingOf)];
        var tests = run.Tests.Where(test => test.IsAwaited ? random.Next(5) > 0 : mayCorrect && random.Next(25) == 0);
        var plates = run.Rounds.SelectMany(round => round.Plates).Where(plate => mayCorrect && random.Next(12) == 0);
        return new(Bench.Noon)
        {
            Correction = "synthetic",
            Results = [.. tests.Select(test => new TestResult(test, Read()))],
            Controls = [.. plates.Select(plate => new ControlResult(plate, ControlKind.Positive, plate.IsVoid))],
        };
    }

    private static void CheckEvidence(Run run)
    {
        foreach (var disease in Enumerable.Range(0, run.Setup.Diseases.Count))
        {
            foreach (var (sample, call) in Bench.CallsOf(run, disease).Index())
            {
                var tests = run.Tests.Where(test => test.Portion.Places.Contains(sample)).ToList();
                var valid = tests.FindAll(test => test.Recorded is not null && !test.Plate.FailedControls.Any());
                var own = valid.Where(test => test.Portion.Count == 1).Select(test => test.Recorded![disease]).ToList();
                Assert.Equal(own.Contains(Finding.Positive), call == '+');
                if (call != '-')
                    continue;
                Assert.Contains(valid, test => test.Recorded![disease] == Finding.Negative);
                Assert.DoesNotContain(tests, test => test.IsAwaited);
                var needsOwnTest = own.Count > 0 || valid.Exists(test => test.Recorded!.Any(Findings.IsUnclear));
                Assert.True(!needsOwnTest || own.Contains(Finding.Negative));
            }
        }
    }

    /// <summary>With a µL less than it really gave, each sample must have been refused at the start.</summary>
    private static void CheckThatNoSampleGaveMoreThanForeseen(Run run)
    {
        foreach (var sample in Enumerable.Range(0, run.Setup.Samples.Count))
        {
            var given = Paperwork.UsualAliquot * run.Tests.Count(test => test.Portion.Places.Contains(sample));
            Assert.Equal("could-run-dry", Bench.Refusal(
                () => VolumeCheck.Stocks(run.Setup, index => index == sample ? given - 1 : null, deadVolume: 0)));
        }
    }
}
