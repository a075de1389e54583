using Microsoft.JSInterop;

namespace FuzzyNewsboy.Web;

/// <summary>Takes jobs to the worker, one at a time.</summary>
internal sealed class Errands(Host host, Action changed, Action<string> failed)
{
    /// <summary>About what a new worker needs to catch up, as it starts with nothing remembered.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private Task queue = Task.CompletedTask;
    private Request? asked;
    private int jobs, cancellations;

    public bool IsBusy => jobs > 0;

    public void Enqueue(Func<Task> job) => queue = Run(job, queue, cancellations);

    /// <summary>A question about work that has since changed is not asked, and its answer is not taken.</summary>
    public void Ask(Request request, Func<Workspace> current, Action<Reply> take) =>
        Enqueue(async () =>
        {
            if (!ReferenceEquals(request.Work, current()))
                return;

            var answer = host.Ask(asked = request);
            _ = DropOnceOutdated(request, current);
            if (await answer is { } reply && ReferenceEquals(request.Work, current()))
                take(reply);
        });

    public void Cancel()
    {
        cancellations++;
        host.Cancel();
    }

    /// <summary>A forecast is let run, as the next question will most likely need it too.</summary>
    private async Task DropOnceOutdated(Request request, Func<Workspace> current)
    {
        var wasOutdated = false;
        while (ReferenceEquals(asked, request))
        {
            var isOfUse = host.Stage is SalesDesk.Reading or SalesDesk.Forecasting && request.Work.Sales == current().Sales;
            var isOutdated = !ReferenceEquals(request.Work, current()) && !isOfUse;
            if (wasOutdated && isOutdated)
            {
                host.Cancel();
                return;
            }

            wasOutdated = isOutdated;
            await Task.Delay(Patience);
        }
    }

    private async Task Run(Func<Task> job, Task before, int cancelled)
    {
        jobs++;
        changed();
        await before;
        await Task.Yield();
        try
        {
            if (cancelled == cancellations)
                await job();
        }
        catch (JSException failure)
        {
            failed($"The browser could not do that: {failure.Message}");
        }

        (jobs, asked) = (jobs - 1, null);
        changed();
    }
}
