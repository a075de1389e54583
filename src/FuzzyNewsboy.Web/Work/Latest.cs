namespace FuzzyNewsboy.Web;

/// <summary>Remembers the last result of a slow step, so that editing a price does not forecast again.</summary>
internal sealed class Latest<T>
{
    private (string Key, T Value)? kept;

    public T For(string key, Func<T> make)
    {
        if (kept?.Key != key)
        {
            // The old value may be large, and is let go first.
            kept = null;
            kept = (key, make());
        }

        return kept.Value.Value;
    }
}
