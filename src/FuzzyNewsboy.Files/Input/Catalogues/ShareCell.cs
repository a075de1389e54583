namespace FuzzyNewsboy.Files.Input;

/// <summary>A tau cell, and the links that it stands for, by the kernel's names: one, or those to the rest of a group.</summary>
internal sealed record ShareCell(int Row, Field Column, string Product, string[] Substitutes, string? Group, double Tau)
{
    public (int Row, Field Column) Place => (Row, Column);
}
