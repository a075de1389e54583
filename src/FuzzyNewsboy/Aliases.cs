global using Mismatch = FuzzyNewsboy.Formulas.Mismatch<double>;
global using Paper = FuzzyNewsboy.Formulas.Paper<double, bool, FuzzyNewsboy.Formulas.Doubles>;
global using WidePaper = FuzzyNewsboy.Formulas.Paper<
    FuzzyNewsboy.Batching.Wide, FuzzyNewsboy.Batching.Wide, FuzzyNewsboy.Batching.Wide>;
