namespace FuzzyNewsboy.Forecasting;

/// <summary>The weekdays on which a shop has no figures at all, or nothing to sell, and so is taken to be shut.</summary>
internal sealed class OpeningDays
{
    private readonly (int Missed, bool EverOpen, bool HadRow)[] weekdays = new (int, bool, bool)[7];
    private int lastOpen = int.MinValue;

    public bool IsShut(int weekday) => weekdays[weekday] is { Missed: >= 6 } or { Missed: >= 2, EverOpen: false };

    /// <summary>If not, a row for such a day to come says that the shop will open.</summary>
    public bool HasRowsWhenShut(int weekday) => weekdays[weekday].HadRow;

    public void Note(Period day, bool hasFigure, bool hasRow)
    {
        if (hasFigure)
            (weekdays[day.Slot], lastOpen) = ((0, true, false), day.Index);
        else if (day.Index < lastOpen + 7) // A longer gap says nothing about weekdays.
            weekdays[day.Slot] = (weekdays[day.Slot].Missed + 1, weekdays[day.Slot].EverOpen, hasRow);
    }
}
