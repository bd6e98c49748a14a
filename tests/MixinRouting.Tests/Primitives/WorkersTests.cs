using MixinRouting.Primitives;

namespace MixinRouting.Tests.Primitives;

public class WorkersTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(4, 0)]
    [InlineData(4, 1)]
    public void Each_task_runs_once_and_has_its_scratch_space_to_itself(int threads, int patienceMilliseconds)
    {
        var workers = new Workers<Scratch>(threads, () => new(), default)
        {
            Patience = TimeSpan.FromMilliseconds(patienceMilliseconds),
        };
        for (int taskCount = 0; taskCount < 600; taskCount++)
        {
            var runCounts = new int[taskCount];
            workers.RunInChunks(taskCount, (task, scratch) =>
            {
                Assert.Equal(1, Interlocked.Increment(ref scratch.UserCount));
                Interlocked.Increment(ref runCounts[task]);
                Interlocked.Decrement(ref scratch.UserCount);
            });
            Assert.Equal(Enumerable.Repeat(1, taskCount), runCounts);
        }

        Assert.InRange(workers.All.Count(), 1, threads);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Every_run_gets_its_helper_and_waits_for_it(int patienceMilliseconds)
    {
        var workers = new Workers<Scratch>(maxThreads: 2, () => new(), default)
        {
            Patience = TimeSpan.FromMilliseconds(patienceMilliseconds),
        };
        int caller = Environment.CurrentManagedThreadId;
        using var meeting = new Barrier(participantCount: 2);
        for (int run = 0; run < 12; run++)
        {
            int endedCount = 0;
            workers.Run(2, (_, _) =>
            {
                Assert.True(meeting.SignalAndWait(TimeSpan.FromMinutes(5)));
                Thread.Sleep(Environment.CurrentManagedThreadId == caller ? 0 : run % 4);
                Interlocked.Increment(ref endedCount);
            });
            Assert.Equal(2, endedCount);

            // The helper is still there after some of these pauses, and has left after others.
            Thread.Sleep(run % 3);
        }
    }

    [Fact]
    public void An_exception_is_rethrown_as_it_is_when_no_task_runs_any_more()
    {
        var workers = new Workers<Scratch>(maxThreads: 4, () => new(), default);
        var error = new InvalidDataException();
        Assert.Same(error, Assert.Throws<InvalidDataException>(() => workers.Run(100, (task, scratch) =>
        {
            scratch.UserCount++;
            Thread.Sleep(1);
            scratch.UserCount--;
            if (task == 10)
            {
                throw error;
            }
        })));
        Assert.All(workers.All, scratch => Assert.Equal(0, scratch.UserCount));
    }

    [Fact]
    public void No_task_starts_after_cancellation()
    {
        using var cancellation = new CancellationTokenSource();
        var workers = new Workers<Scratch>(maxThreads: 1, () => new(), cancellation.Token);
        int runCount = 0;
        Assert.Throws<OperationCanceledException>(() => workers.RunInChunks(1000, (_, _) =>
        {
            runCount++;
            cancellation.Cancel();
        }));
        Assert.Equal(1, runCount);
    }

    private sealed class Scratch
    {
        public int UserCount;
    }
}
