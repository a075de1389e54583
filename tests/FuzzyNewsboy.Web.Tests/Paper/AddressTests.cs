namespace FuzzyNewsboy.Web.Tests;

public class AddressTests
{
    [Property]
    public Property An_address_brings_back_every_number() =>
        Prop.ForAll(Examples.Any(1e-9, 1, 1e9), example =>
            Examples.At(example.Address) is var shared && Dial.All.All(dial => shared[dial] == example[dial])
        );

    [Fact]
    public void An_address_holds_only_what_differs_from_Table_I()
    {
        Assert.Equal("", Example.TableI.With(Dial.Tau, 1).Address);
        Assert.Equal("tau=0.5&c2=2", Example.TableI.With(Dial.Substitute.Cost, 2).With(Dial.Tau, 0.5).Address);
    }

    [Theory]
    [InlineData("tau=2", "tau must be a number from 0 to 1")]
    [InlineData("tau=NaN", "tau must be")]
    [InlineData("tau", "tau must be")]
    [InlineData("c1=-1", "c1 must be")]
    [InlineData("c1=1e999", "c1 must be")]
    [InlineData("c1=%E0%A4%A", "c1 must be")]
    [InlineData("high1=5.000", "no thousands separators")]
    [InlineData("tau=0.5&tau=0.6", "given twice")]
    [InlineData("tau=0.5&colour=red", "no setting called “colour”")]
    [InlineData("low2=900", "rising order")]
    public void A_malformed_address_gives_its_fault_and_Table_I(string address, string fault)
    {
        var (example, problem) = Example.From(address);

        Assert.Same(Example.TableI, example);
        Assert.Contains(fault, problem, StringComparison.Ordinal);
    }

    [Fact]
    public void A_corner_pushes_the_others_along()
    {
        Assert.Equal("low1=550&likely1=550", Example.TableI.With(Dial.Premium.Low, 550).Address);
        Assert.Equal("low1=300&likely1=300&high1=300", Example.TableI.With(Dial.Premium.High, 300).Address);
    }
}
