global using Mismatch = FuzzyNewsboy.Mismatch<double>;
global using Paper = FuzzyNewsboy.Paper<double, bool, FuzzyNewsboy.Doubles>;
global using WidePaper = FuzzyNewsboy.Paper<FuzzyNewsboy.Wide, FuzzyNewsboy.Wide, FuzzyNewsboy.Wide>;
