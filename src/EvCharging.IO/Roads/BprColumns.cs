namespace EvCharging.IO;

/// <summary>The columns that say how a link slows as it fills.</summary>
internal static class BprColumns
{
    public static (Column? B, Column? Power) Find(Table table, Column? to)
    {
        var (b, power) = (table.Optional(Roles.BprB), table.Optional(Roles.BprPower));

        // Under another function, such as the conical one, vdf_alpha and vdf_beta mean something else.
        if (!table.IsChosen(Roles.BprB) && table.Find("vdf_type") is { } type
            && Enumerable.Range(0, table.RowCount).FirstOrDefault(row => type[row].ToUpperInvariant() is not ("" or "0" or "0.0" or "BPR"), -1) is >= 0 and var other)
        {
            table.Warn($"Only the BPR function of delay is modelled, and {Wording.Quote(type.Name)} is {Wording.Quote(type[other])} in row {table[other].Number}, so no vdf_alpha or vdf_beta was read.");
            (b, power) = (Unless(Roles.BprB, b), Unless(Roles.BprPower, power));
        }

        // In a table headed "a,b", b is a node.
        return (b?.Header == to?.Header ? null : b, power);

        static Column? Unless(Role role, Column? column) => role.Fallbacks.Contains(column?.Header.Key) ? null : column;
    }
}
