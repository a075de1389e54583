namespace FuzzyNewsboy.Ordering;

/// <summary>Reasons for a buyer to look at an order before sending it.</summary>
[Flags]
public enum OrderMarks
{
    /// <summary>There is none.</summary>
    None = 0,

    /// <summary>The history has no series for it, or too few figures, so the catalogue's own demand was used.</summary>
    NoForecast = 1,

    /// <summary>It has never sold, or its figures stopped long ago, so the catalogue's own demand was used.</summary>
    NotSelling = 2,

    /// <summary>A feature, such as the weather, has no value for one of the period's days.</summary>
    UnknownFeatures = 4,

    /// <summary>It keeps, but no count was given, and the history does not say what the last open day left.</summary>
    StockUnknown = 8,

    /// <summary>Some of the stock on hand is past its last day, and was not counted.</summary>
    StockExpired = 16,

    /// <summary>The shelf life is shorter than a gap between deliveries, so some open day has nothing to sell.</summary>
    LifeTooShort = 32,

    /// <summary>The stock will not meet four fifths of the expected demand before the delivery, or a booking.</summary>
    ShortBeforeDelivery = 64,

    /// <summary>More than a third of the order, and more than one unit, is expected to expire.</summary>
    HighWaste = 128,

    /// <summary>Last week's sales lie outside the demand's range, and one of them and the mean is half as much again.</summary>
    UnlikeLastWeek = 256,

    /// <summary>It sold out on one of those days last week, so demand was higher than the sales.</summary>
    SoldOutLastWeek = 512,

    /// <summary>The service level needs more than the maximum order allows, and gave way.</summary>
    ServiceLevelMissed = 1024,

    /// <summary>The delivery after this one must also be ordered before the shop opens again, on an evening of its own.</summary>
    NextDueWhileClosed = 2048,
}
