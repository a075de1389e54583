using FuzzyNewsboy.Cli;

WarmUp.Start();
using var input = Console.OpenStandardInput();
using var output = Console.OpenStandardOutput();
return CommandLine.Run(
    args,
    new Terminal(input, output, () => Console.Error)
    {
        IsInteractive = () => !Console.IsErrorRedirected,
        ShowsOutput = () => !Console.IsOutputRedirected,
    }
);
