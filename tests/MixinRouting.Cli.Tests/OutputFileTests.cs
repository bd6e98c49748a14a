using MixinRouting.Cli.Output;
using MixinRouting.Primitives;

namespace MixinRouting.Cli.Tests;

public class OutputFileTests : ToolTest
{
    [Fact]
    public void A_file_is_replaced_and_nothing_is_left_over()
    {
        string path = Write("file", "an older and longer text");
        new OutputFile(path, []).Write(stream => stream.Write("new"u8), CancellationToken.None);
        AssertOnlyFile(path, "new");
    }

    [Fact]
    public void A_failure_while_writing_leaves_the_old_file_alone()
    {
        string path = Write("file", "old");
        Assert.Throws<IOException>(() => AtomicFile.Write(path, WriteAndFail, CancellationToken.None));
        AssertOnlyFile(path, "old\n");

        static void WriteAndFail(Stream stream)
        {
            stream.Write(new byte[1 << 20]);
            throw new IOException("The disk is full.");
        }
    }

    [Fact]
    public void Cancelling_while_writing_leaves_the_old_file_alone()
    {
        string path = Write("file", "old");
        using var cancellation = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => AtomicFile.Write(path, _ => cancellation.Cancel(), cancellation.Token));
        AssertOnlyFile(path, "old\n");
    }

    [UnixFact]
    public void A_link_stays_and_its_target_is_replaced()
    {
        string target = Write("target", "old");
        string link = File.CreateSymbolicLink(PathOf("link"), target).FullName;
        new OutputFile(link, []).Write(stream => stream.Write("new"u8), CancellationToken.None);
        Assert.Equal(target, new FileInfo(link).LinkTarget);
        Assert.Equal("new", File.ReadAllText(target));
    }

    [UnixFact]
    public void A_file_without_length_may_be_a_pipe_and_is_written_in_place()
    {
        using var reader = new StreamReader(
            new FileStream(PathOf("empty"), FileMode.CreateNew, FileAccess.ReadWrite, FileShare.ReadWrite));
        new OutputFile(PathOf("empty"), []).Write(stream => stream.Write("new"u8), CancellationToken.None);
        Assert.Equal("new", reader.ReadToEnd());
    }

    private void AssertOnlyFile(string path, string content)
    {
        Assert.Equal([path], Directory.GetFiles(Folder));
        Assert.Equal(content, File.ReadAllText(path));
    }
}
