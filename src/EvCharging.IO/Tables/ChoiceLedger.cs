namespace EvCharging.IO;

/// <summary>
/// Notes where the user's choices of columns were found. A file that lacks a chosen column may use its usual one,
/// but only if the choice was meant for another file, and that is known only when all have been read.
/// </summary>
internal sealed class ChoiceLedger
{
    private readonly Lock _gate = new();
    private readonly HashSet<string> _found = [];
    private readonly List<(Role Role, InputException Error, Action? WarnOfStandIn)> _misses = [];
    private readonly Dictionary<string, Action?> _unreadRules = [];

    /// <summary>The study's network, once it is read. <c>osm:fuel</c> takes its places from it.</summary>
    public Networks.RoadNetwork? Roads { get; set; }

    /// <summary>The places of the other extracts that the study has read, by path.</summary>
    public System.Collections.Concurrent.ConcurrentDictionary<string, OsmPlace[]> Extracts { get; private init; } = [];

    public void Found(Role role)
    {
        lock (_gate)
            _found.Add(role.Name);
    }

    /// <param name="role">The role whose chosen column a file lacks.</param>
    /// <param name="error">What to say if every file lacks it.</param>
    /// <param name="warnOfStandIn">Tells of the column that was read in its place; null if there is none.</param>
    public void Missed(Role role, InputException error, Action? warnOfStandIn)
    {
        lock (_gate)
            _misses.Add((role, error, warnOfStandIn));
    }

    /// <summary>Whether any file was searched for the column that was chosen for a role.</summary>
    public bool WasSought(string role) => _found.Contains(role) || _misses.Exists(miss => miss.Role.Name == role);

    /// <summary>Keeps a warning for the end of the study, unless the file's rules are read before or after.</summary>
    public void ExpectRules(string file, Action warn)
    {
        lock (_gate)
            _unreadRules.TryAdd(file, warn);
    }

    public void ReadRules(string file)
    {
        lock (_gate)
            _unreadRules[file] = null;
    }

    /// <summary>An empty ledger for one reading of the same study.</summary>
    public ChoiceLedger Branch() => new() { Roads = Roads, Extracts = Extracts };

    /// <summary>Makes a way to enter the same in another study's ledger, with that study's own receiver of warnings.</summary>
    /// <param name="heard">The list that this reading's warnings go to. It is left as it was.</param>
    public Action<ChoiceLedger, Action<string>> Record(List<string> heard)
    {
        var (roles, roads) = (_found.ToArray(), Roads);
        var missed = _misses.ConvertAll(miss => (miss.Role, miss.Error, Warnings: Overhear(miss.WarnOfStandIn)));
        var rules = _unreadRules.Select(file => (file.Key, Warnings: Overhear(file.Value))).ToArray();
        return (study, warn) =>
        {
            study.Roads = roads;
            lock (study._gate)
                study._found.UnionWith(roles);
            foreach (var (role, error, warnings) in missed)
                study.Missed(role, error, warnings is null ? null : () => warnings.ForEach(warn));
            foreach (var (file, warnings) in rules)
            {
                if (warnings is null)
                    study.ReadRules(file);
                else
                    study.ExpectRules(file, () => warnings.ForEach(warn));
            }
        };

        List<string>? Overhear(Action? warn)
        {
            var start = heard.Count;
            warn?.Invoke();
            var said = heard[start..];
            heard.RemoveRange(start, said.Count);
            return warn is null ? null : said;
        }
    }

    /// <param name="isWholeStudy">Whether no other file follows, so that a choice is a mistake even where nothing stood in for it.</param>
    public void Settle(bool isWholeStudy)
    {
        // A file that has the role's usual column is the likeliest to have been meant.
        var mistakes = _misses.Where(miss => !_found.Contains(miss.Role.Name) && (isWholeStudy || miss.WarnOfStandIn is not null));
        if (mistakes.OrderBy(miss => miss.WarnOfStandIn is not null).LastOrDefault().Error is { } error)
            throw error;

        foreach (var miss in _misses)
            miss.WarnOfStandIn?.Invoke();
        foreach (var warn in _unreadRules.Values)
            warn?.Invoke();
    }
}
