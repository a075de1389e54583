using System.Globalization;
using System.Text;
using FuzzyNewsboy.Files.Output;

namespace FuzzyNewsboy.Files.Tests;

public class CsvTests
{
    [Fact]
    public void CSV_numbers_are_shortest_and_read_back_to_the_bit_in_order()
    {
        var random = new Random(1);
        double[] numbers =
        [
            .. Enumerable
                .Range(0, 400_000)
                .Select(i =>
                    (i % 4) switch
                    {
                        0 => BitConverter.Int64BitsToDouble(random.NextInt64(0x7FF0000000000000)),
                        1 => random.Next(-100_000, 100_000) / 100.0,
                        2 => Math.Round(random.NextDouble() * 1e13, random.Next(4)),
                        _ => (random.NextDouble() - 0.1) * Math.Pow(10, random.Next(-7, 17)),
                    }
                ),
            .. from power in Enumerable.Range(-20, 75)
            from edge in new[] { Math.Pow(2, power), Math.Pow(10, power) }
            from number in new[] { Math.BitDecrement(edge), edge, Math.BitIncrement(edge), -edge }
            select number,
        ];
        using var bytes = new MemoryStream();
        CsvWriter.Write(Grid.Of("", numbers, Column.Number<double>("x", x => x)), bytes);
        var lines = Encoding.UTF8.GetString(bytes.ToArray()).Split('\n')[1..^1];
        Assert.Equal(numbers, lines.Select(line => double.Parse(line, CultureInfo.InvariantCulture)));
        Assert.Equal(
            numbers.Select(x => (x + 0).ToString(CultureInfo.InvariantCulture).Length),
            lines.Select(line => line.Length)
        );
    }
}
