namespace EvCharging.Solvers.Siting;

/// <summary>A point to resume a <see cref="Relaxation"/> from. Its arrays are never changed, so nodes and threads share it.</summary>
internal sealed record Iterate
{
    public required Subproblem Subproblem { get; init; }

    public required Choice[] Choices { get; init; }

    /// <summary>How far each site is open, from 0 to 1.</summary>
    public required double[] Levels { get; init; }

    public required float[] RowPrices { get; init; }

    /// <summary>What each bundle puts on each of its rows.</summary>
    public required float[] BundlePrices { get; init; }

    public required double[] LimitPrices { get; init; }

    /// <summary>The weight that one more unit of cost buys, both scaled.</summary>
    public required double CostPrice { get; init; }

    /// <summary>The memory that it holds besides its subproblem, roughly.</summary>
    public long Bytes => (9L * Levels.Length) + (4L * (RowPrices.Length + BundlePrices.Length)) + (8L * LimitPrices.Length) + 200;

    /// <summary>A first point, from a greedy plan and the weight that its last site bought for each unit that it took.</summary>
    public static Iterate Start(Subproblem subproblem, bool[] open, double yield) => new()
    {
        Subproblem = subproblem,
        Choices = new Choice[open.Length],
        Levels = Array.ConvertAll(open, isOpen => isOpen ? 1.0 : 0),
        RowPrices = new float[subproblem.Caps.Length],
        BundlePrices = new float[subproblem.Problem.Rows.Bundles.Rows.Length],
        LimitPrices = Array.ConvertAll(
            subproblem.Problem.Limits,
            limit => subproblem.Problem.CountsCosts ? 0 : Math.Min(yield * Greedy.Scarcity(limit) / subproblem.WeightUnit, 1e30)),
        CostPrice = subproblem.Problem.ChargesCosts ? subproblem.CostUnit / subproblem.WeightUnit
            : yield > 0 ? Math.Clamp(yield * subproblem.CostUnit / subproblem.WeightUnit, 1e-9, 1e9)
            : 1,
    };

    /// <summary>The same prices, with other sites decided.</summary>
    public Iterate With(Choice[] choices) => this with
    {
        Choices = choices,
        Levels = [.. choices.Select((choice, site) => choice switch { Choice.Free => Levels[site], Choice.Open => 1, _ => 0 })],
    };

    /// <summary>The same point in the smaller problem that is left when the decided sites are taken out.</summary>
    public Iterate Shrink()
    {
        var problem = Subproblem.Problem;
        var smaller = Subproblem.With(problem.Restrict(Choices, null, out var mergedInto));
        var (oldRows, newRows) = (problem.Rows.Count, smaller.Problem.Rows.Count);
        var (rowPrices, bundlePrices) = (new float[smaller.Caps.Length], new float[smaller.Problem.Rows.Bundles.Rows.Length]);
        for (var old = 0; old < mergedInto.Length; old++)
        {
            var (place, price) = (mergedInto[old], old < oldRows ? RowPrices[old] : BundlePrices[old - oldRows]);
            if (place >= newRows)
                bundlePrices[place - newRows] += price;
            else if (place >= 0)
                rowPrices[place] += price;
        }

        // The limits that are left keep their order and their names.
        var (limits, kept) = (smaller.Problem.Limits, 0);
        var limitPrices = new double[limits.Length];
        for (var limit = 0; limit < LimitPrices.Length && kept < limits.Length; limit++)
        {
            if (problem.Limits[limit].Name == limits[kept].Name)
                limitPrices[kept++] = LimitPrices[limit];
        }

        return this with
        {
            Subproblem = smaller,
            Choices = new Choice[smaller.SiteCount],
            Levels = [.. Levels.Where((_, site) => Choices[site] == Choice.Free)],
            RowPrices = rowPrices,
            BundlePrices = bundlePrices,
            LimitPrices = limitPrices,
        };
    }
}
