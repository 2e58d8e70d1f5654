namespace EvCharging.Demand;

/// <summary>What the land at one end of a trip is used for.</summary>
public enum LandUseKind
{
    /// <summary>Homes. A trip that starts here starts at home.</summary>
    Residential,

    /// <summary>Businesses. A trip that starts here starts at work.</summary>
    Commercial,

    /// <summary>Anything else, such as recreation, transport and farming.</summary>
    Other,
}
