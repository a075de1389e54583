using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace FuzzyNewsboy.Mutation;

/// <summary>A layer's tests, run one at a time in this process.</summary>
internal sealed class Suite(Layer layer, Switchboard switchboard)
{
    /// <summary>The CPU seconds for which an interrupted test may go on, before the process is given up.</summary>
    private const double Grace = 8;

    public IXunitTestCase[] Tests { get; } = Discover(layer);

    public static double Clock => Environment.CpuUsage.TotalTime.TotalSeconds;

    /// <summary>What a test shows of the active mutant within so many CPU seconds.</summary>
    /// <exception cref="TimeoutException">It cannot be stopped.</exception>
    public Fate Run(int test, double seconds)
    {
        using var source = new CancellationTokenSource();
        using var listener = new Listener();
        var deadline = Clock + seconds;
        switchboard.Start();
        var run = Task.Run(() => Tests[test].RunAsync(listener, listener, [], new(), source));
        while (!run.Wait(millisecondsTimeout: 50))
        {
            if (Clock > deadline)
                switchboard.Interrupt();
            if (Clock > deadline + Grace)
                throw new TimeoutException();
        }

        return run.Result.Failed == 0 ? Fate.Survived
            : Clock > deadline ? Fate.TimedOut
            : Fate.Killed;
    }

    private static IXunitTestCase[] Discover(Layer layer)
    {
        using var listener = new Listener();
        using var framework = new XunitTestFramework(listener);
        using var discoverer = framework.GetDiscoverer(new ReflectionAssemblyInfo(Assembly.Load("FuzzyNewsboy.Tests")));
        discoverer.Find(includeSourceInformation: false, listener, listener);
        listener.Discovered.Wait();
        return
        [
            .. from test in listener.Found
            where test.SkipReason is null && !test.Traits.ContainsKey("Speed")
            where layer.Faces($"{test.TestMethod.TestClass.Class.Name}.{test.TestMethod.Method.Name}")
            orderby test.DisplayName
            select test,
        ];
    }

    /// <summary>Gathers the tests that xunit finds, leaves its options as they are, and drops its other messages.</summary>
    private sealed class Listener : Xunit.LongLivedMarshalByRefObject, IMessageSink, IMessageBus, ITestFrameworkDiscoveryOptions
    {
        public List<IXunitTestCase> Found { get; } = [];

        public ManualResetEventSlim Discovered { get; } = new();

        public bool OnMessage(IMessageSinkMessage message)
        {
            if (message is ITestCaseDiscoveryMessage { TestCase: IXunitTestCase test })
                Found.Add(test);
            if (message is IDiscoveryCompleteMessage)
                Discovered.Set();
            return true;
        }

        public bool QueueMessage(IMessageSinkMessage message) => true;

        public T GetValue<T>(string name) => default!;

        public void SetValue<T>(string name, T value) { }

        public void Dispose() => Discovered.Dispose();
    }
}
