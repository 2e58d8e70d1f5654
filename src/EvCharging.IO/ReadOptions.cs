using System.Collections.ObjectModel;

namespace EvCharging.IO;

/// <summary>What files do not say about themselves. One set of options can serve all the files of a study.</summary>
public sealed record ReadOptions
{
    /// <summary>The unit of lengths and planar coordinates in files that state none. It is never guessed.</summary>
    public LengthUnit? LengthUnit { get; init => field = value is { } unit ? Guard.Defined(unit, nameof(LengthUnit)) : null; }

    /// <summary>The unit of links' free-flow times in files that state none, such as an hour. Without it, a TNTP file holds minutes.</summary>
    public TimeSpan? TimeUnit
    {
        get;
        init => field = value <= TimeSpan.Zero ? throw new ArgumentOutOfRangeException(nameof(TimeUnit), value, "Must be above zero.") : value;
    }

    /// <summary>The speed that gives a free-flow time to each link that has none, with a warning. Without it, such links stay without one.</summary>
    public double? AssumedKilometersPerHour { get; init => field = value is { } speed ? Guard.Positive(speed, nameof(AssumedKilometersPerHour)) : null; }

    /// <summary>
    /// The coordinate system of files that state none: a code such as <c>EPSG:26917</c>, well-known text, or the path of a .prj file.
    /// </summary>
    public string? Crs { get; init; }

    /// <summary>The decimal mark, <c>'.'</c> or <c>','</c>, of tables whose own cells leave it open what <c>1,250</c> or <c>1.250</c> means.</summary>
    public char? DecimalMark
    {
        get;
        init => field = value is null or '.' or ',' ? value : throw new ArgumentOutOfRangeException(nameof(DecimalMark), value, "Must be a point or a comma.");
    }

    /// <summary>
    /// The encoding of text that is not Unicode: a name such as <c>windows-1250</c>, or a code page's number.
    /// Without it, such text is read as Windows-1252, with a warning.
    /// </summary>
    /// <exception cref="InputException">The encoding is unknown.</exception>
    public string? Encoding { get; init => field = value is null ? null : CodePages.Named(value).WebName; }

    /// <summary>
    /// The column's name for each role that the usual names do not settle, such as <c>["cost"] = "price_2030"</c>.
    /// An empty name says that no column has the role. A file that has the usual column but not the named one is refused,
    /// unless it is read with one that has it, through <see cref="ReadTogether"/>.
    /// </summary>
    /// <exception cref="InputException">A role is unknown, or is given twice.</exception>
    public IReadOnlyDictionary<string, string> Columns
    {
        get;
        init => field = Guard.NotNull(value, nameof(Columns)).Count == 0 ? ReadOnlyDictionary<string, string>.Empty : Roles.CopyChoices(value);
    } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The least power for one vehicle at which a station counts as built. A table of built stations that states no power is refused with it.</summary>
    public Power? MinPower { get; init; }

    /// <summary>The order of day and month in a log of charges. Without it, a date that reads only one way must settle the order.</summary>
    public DateOrder? DateOrder { get; init => field = value is { } order ? Guard.Defined(order, nameof(DateOrder)) : null; }

    /// <summary>Whether to refuse sites or pads with no cost column, as a budget should. Otherwise each costs 1, with a warning.</summary>
    public bool NeedsCosts { get; init; }

    /// <summary>
    /// Receives each warning, in words fit to show, on the thread that reads. Networks, zones, trip tables, profiles and trajectories also keep theirs.
    /// Without it, warnings go to <see cref="System.Diagnostics.Trace"/>.
    /// </summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Receives each column that is taken for a role, on the thread that reads. One column may come more than once.</summary>
    public Action<ChosenColumn>? OnColumn { get; init; }

    /// <summary>Where <see cref="ReadOnce"/> keeps what it has read; null to read anew each time. A reader that is called outside it always reads the file.</summary>
    public ReadCache? Cache { get; init; }

    internal static ReadOptions Default { get; } = new();

    internal ChoiceLedger? Ledger { get; init; }

    /// <summary>A value that is equal for options under which a file reads the same.</summary>
    internal ValueType Meaning => (
        this with { Columns = Default.Columns, OnWarning = null, OnColumn = null, Ledger = null, Roads = null },
        string.Join('\0', Columns.OrderBy(choice => choice.Key, StringComparer.Ordinal)),
        Ledger is null);

    /// <summary>The network that a table's rows stand on, if it is known.</summary>
    internal Networks.RoadNetwork? Roads { get => field ?? Ledger?.Roads; init; }

    /// <summary>
    /// Reads all the files of a study, so that each entry of <see cref="Columns"/> applies to those that have such a column.
    /// The others use the role's usual column, with a warning.
    /// </summary>
    /// <typeparam name="T">What is made of the files.</typeparam>
    /// <param name="read">Reads the files, with the options that it is handed.</param>
    /// <exception cref="InputException">A role was looked for, and no file has the column that was named for it.</exception>
    public T ReadTogether<T>(Func<ReadOptions, T> read) => WithLedger(Guard.NotNull(read), isWholeStudy: true);

    /// <summary>Returns what <see cref="Cache"/> holds for this key and equal options, or else reads it now. Any other thread that wants it waits.</summary>
    /// <typeparam name="T">What is made of the file. It must be immutable.</typeparam>
    /// <param name="key">
    /// All that the reading depends on besides the options, its paths included. Strings and values count by equality.
    /// Other objects, such as a network, count by identity, and what was read for them is kept no longer than they are.
    /// </param>
    /// <param name="read">Reads the file, with the options that it is handed.</param>
    /// <exception cref="InputException">The file is missing or faulty.</exception>
    public T ReadOnce<T>(IEnumerable<object?> key, Func<ReadOptions, T> read) =>
        Cache is null ? Guard.NotNull(read)(this) : Cache.Read(Guard.NotNull(key), this, Guard.NotNull(read));

    /// <summary>Reads files that share the choices of columns, with each other and with any study that they are part of.</summary>
    internal T WithLedger<T>(Func<ReadOptions, T> read, bool isWholeStudy)
    {
        if (Ledger is not null)
            return read(this);

        var ledger = new ChoiceLedger();
        var result = read(this with { Ledger = ledger });
        ledger.Settle(isWholeStudy);
        foreach (var (role, name) in Columns.Where(choice => isWholeStudy && choice.Value.Length > 0 && !ledger.WasSought(choice.Key)))
            Warn($"No file here is read for the role {role}, so naming the column {Wording.Quote(name)} for it has no effect.");

        return result;
    }

    /// <summary>The same options, with each warning also added to a list.</summary>
    internal ReadOptions Keeping(List<string> warnings) => this with { OnWarning = (Action<string>)warnings.Add + Warn };

    internal void Warn(string file, string warning) => Warn($"{file}: {warning}");

    internal void Warn(string message)
    {
        if (OnWarning is null)
            System.Diagnostics.Trace.TraceWarning(message);
        else
            OnWarning(message);
    }
}
