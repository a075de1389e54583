using FuzzyNewsboy.Cli;

WarmUp.Start();
using var unicode = OperatingSystem.IsWindows() ? new Utf8Console() : null;
using var input = Console.OpenStandardInput();
using var output = Console.OpenStandardOutput();
return CommandLine.Run(
    args,
    new Terminal(input, output, () => Console.Error)
    {
        IsInteractive = () => !Console.IsErrorRedirected,
        ShowsOutput = () => !Console.IsOutputRedirected,
        InputPath = OperatingSystem.IsLinux() ? "/dev/stdin" : null,
    }
);
