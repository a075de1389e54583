using FuzzyNewsboy.Files.Input;

namespace FuzzyNewsboy.Files.Tests;

public class NumberTests
{
    [Theory]
    [InlineData("1.5", 1.5, null)]
    [InlineData("1,5", null, 1.5)]
    [InlineData("1,250", 1250.0, 1.25)]
    [InlineData("1.250", 1.25, 1250.0)]
    [InlineData("0,250", null, 0.25)]
    [InlineData("1234.567", 1234.567, null)]
    [InlineData("1,234,567", 1234567.0, null)]
    [InlineData("12,34,567.5", 1234567.5, null)]
    [InlineData("(€2.50)", -2.5, null)]
    [InlineData("€ −2,5", null, -2.5)]
    [InlineData("2.5-", -2.5, null)]
    [InlineData("7%", 0.07, 0.07)]
    [InlineData("1.234E+05", 123400.0, null)]
    [InlineData("0.30000000000000004", 0.30000000000000004, null)]
    [InlineData("12,34,5", null, null)]
    [InlineData("1 2", null, null)]
    [InlineData("--1", null, null)]
    [InlineData("5k", null, null)]
    [InlineData("50¢", null, null)]
    [InlineData("NaN", null, null)]
    [InlineData("400-600", null, null)]
    [InlineData("2024-01-02", null, null)]
    [InlineData(".", null, null)]
    public void A_number_is_read_both_ways(string text, double? withPoint, double? withComma) =>
        Assert.Equal((withPoint, withComma), (NumberText.Parse(text).WithPoint, NumberText.Parse(text).WithComma));
}
