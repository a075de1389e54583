namespace FuzzyNewsboy.Files.Input;

/// <summary>The words in dates. They are listed here because the tool and the browser page run with no culture data.</summary>
internal static class DateWords
{
    /// <summary>Twelve a language, without accents. English is first, and wins where an abbreviation fits two months.</summary>
    private static readonly string[] Months = Header.Keys(
        """
        january february march april may june july august september october november december
        januar februar marz april mai juni juli august september oktober november dezember
        janner feber mrz april mai juni juli august september oktober november desember
        janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre
        enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre
        gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
        janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro
        januari februari maart april mei juni juli augustus september oktober november december
        januari februari mrt april maj juni juli augusti september oktober november december
        januar februar marts april maj juni juli august september oktober november december
        tammikuuta helmikuuta maaliskuuta huhtikuuta toukokuuta kesakuuta heinakuuta elokuuta syyskuuta lokakuuta
        marraskuuta joulukuuta
        styczen luty marzec kwiecien maj czerwiec lipiec sierpien wrzesien pazdziernik listopad grudzien
        stycznia lutego marca kwietnia maja czerwca lipca sierpnia wrzesnia pazdziernika listopada grudnia
        leden unor brezen duben kveten cerven cervenec srpen zari rijen listopad prosinec
        ledna unora brezna dubna kvetna cervna cervence srpna zari rijna listopadu prosince
        """
    );

    private static readonly string[] Weekdays = Header.Keys(
        """
        monday tuesday wednesday thursday friday saturday sunday montag dienstag mittwoch donnerstag freitag samstag sonnabend
        sonntag lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miercoles jueves viernes sabado domingo lunedi
        martedi mercoledi giovedi venerdi sabato domenica segunda terca quarta quinta sexta feira maandag dinsdag woensdag
        donderdag vrijdag zaterdag zondag mandag tisdag tirsdag onsdag torsdag fredag lordag sondag maanantaina tiistaina
        keskiviikkona torstaina perjantaina lauantaina sunnuntaina poniedzialek wtorek sroda czwartek piatek sobota niedziela
        pondeli utery streda ctvrtek patek nedele
        """
    );

    private static readonly string[] Fillers = Header.Keys("st nd rd th of at er le de del den um om a as alle kl klo r º 年 月 日");

    /// <summary>The month, from 1, that the word names or shortens; 0 if there is none, or more than one.</summary>
    public static int Month(string word)
    {
        var found = Array.IndexOf(Months, word);
        if (found >= 0 || word.Length < 3)
            return found < 0 ? 0 : found % 12 + 1;

        int[] fitting = [.. Enumerable.Range(0, Months.Length).Where(i => Months[i].StartsWith(word, StringComparison.Ordinal))];
        return fitting is [var first, ..] && (first < 12 || fitting.All(i => i % 12 == first % 12)) ? first % 12 + 1 : 0;
    }

    public static bool IsWeekday(string word) =>
        word.Length >= 2 && Array.Exists(Weekdays, name => name.StartsWith(word, StringComparison.Ordinal));

    /// <summary>Whether the word adds nothing to a date.</summary>
    public static bool IsIdle(string word) => IsWeekday(word) || Fillers.Contains(word);
}
