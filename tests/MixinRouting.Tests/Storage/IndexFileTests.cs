namespace MixinRouting.Tests;

public sealed class IndexFileTests : StorageFolder
{
    private const int SectionVersionOffset = FileSurgery.FirstBodyOffset + 4 + 7;
    private const int ArrayLengthOffset = SectionVersionOffset + 12;

    private static readonly Graph<int> Path3 = TestGraphs.Of(3, (0, 1, 4), (1, 2, 5));

    [Fact]
    public void An_index_comes_back_as_it_was_saved()
    {
        long[] values = [.. Enumerable.Range(0, 100_000).Select(i => i * 7919L)];
        IndexFile.Save(FilePath, Path3, [new Numbers(values)]);

        Assert.Equal(values, IndexFile.Load<Numbers>(FilePath, Path3).Values);
        using var file = IndexFile.Open(FilePath);
        Assert.Equal(["numbers"], file.Kinds);
        Assert.True(file.IsFor(Path3));
        Assert.False(file.IsFor(Path3.Reversed()));
    }

    [Fact]
    public void A_file_cut_anywhere_is_truncated()
    {
        byte[] saved = Saved();
        Assert.All(
            Enumerable.Range(0, saved.Length), length => Assert.Equal(IndexFileFault.Truncated, Refusal(saved[..length]).Fault));
    }

    [Fact]
    public void Every_flipped_bit_is_noticed()
    {
        byte[] saved = Saved();
        for (int bit = 0; bit < 8 * saved.Length; bit++)
        {
            byte[] damaged = [.. saved];
            damaged[bit / 8] ^= (byte)(1 << (bit % 8));
            Assert.Contains(bit < 64 ? "not a MixinRouting" : "damaged", Refusal(damaged).Message);
        }
    }

    [Fact]
    public void Trailing_bytes_are_damage() => Assert.Equal(IndexFileFault.Damaged, Refusal([.. Saved(), 0]).Fault);

    [Fact]
    public void A_text_file_is_foreign()
    {
        var refusal = Refusal("p sp 3 2"u8.ToArray());
        Assert.Equal(IndexFileFault.Foreign, refusal.Fault);
        Assert.Contains(FilePath, refusal.Message);
    }

    [Theory]
    [InlineData(FileSurgery.VersionOffset, "has format version 3, newer than the version 1")]
    [InlineData(SectionVersionOffset, "holds a numbers of version 3, newer than the version 2")]
    public void A_newer_file_or_index_is_refused_with_both_versions(int offset, string cause)
    {
        var refusal = Refusal(Saved().WithInt(offset, 3).WithChecksumsRepaired());
        Assert.Equal(IndexFileFault.Newer, refusal.Fault);
        Assert.Contains(cause, refusal.Message);
    }

    [Fact]
    public void An_older_index_is_read()
    {
        File.WriteAllBytes(FilePath, Saved().WithInt(SectionVersionOffset, 1).WithChecksumsRepaired());
        Assert.Equal([1, 2, 3], IndexFile.Load<Numbers>(FilePath, Path3).Values);
    }

    [Theory]
    [InlineData(2, "left over")]
    [InlineData(4, "32 bytes are needed where 24 are left")]
    [InlineData(2_000_000_000, "16000000000 bytes are needed")]
    [InlineData(-1, "the value -1")]
    public void A_forged_length_is_refused_before_anything_is_allocated(int length, string cause)
    {
        byte[] forged = Saved().WithInt(ArrayLengthOffset, length).WithChecksumsRepaired();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains(cause, Refusal(forged).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void Other_weights_are_a_mismatch_even_where_missing_indexes_may_be_built()
    {
        Saved();
        var other = Path3.WithWeights<int>([4, 6]);
        using var file = IndexFile.Open(FilePath, buildMissing: true);

        Assert.Contains(FilePath, Assert.Throws<IndexMismatchException>(() => IndexFile.Load<Numbers>(FilePath, other)).Message);
        Assert.Throws<IndexMismatchException>(() => Preparation.Build<Numbers>(other, new() { Settings = [file] }));
    }

    [Fact]
    public void A_missing_index_is_built_only_on_request()
    {
        Path3.Save(FilePath);
        var refusal = Assert.Throws<IndexFileException>(() => IndexFile.Load<Numbers>(FilePath, Path3));
        Assert.Equal(IndexFileFault.Incomplete, refusal.Fault);
        Assert.Contains("holds no numbers, only: graph/int32", refusal.Message);

        using var file = IndexFile.Open(FilePath, buildMissing: true);
        Assert.Equal([3], Preparation.Build<Numbers>(Path3, new() { Settings = [file] }).Values);
    }

    [Fact]
    public void A_failed_or_cancelled_save_leaves_the_old_file_and_nothing_else()
    {
        byte[] old = Saved();
        using var cancellation = new CancellationTokenSource();

        Assert.Throws<IOException>(
            () => IndexFile.Save(FilePath, Path3, [new Numbers([9], () => throw new IOException("Disk full."))]));
        Assert.Throws<OperationCanceledException>(
            () => IndexFile.Save(FilePath, Path3, [new Numbers([9], cancellation.Cancel)], cancellation.Token));
        Assert.Throws<NotSupportedException>(() => IndexFile.Save(FilePath, Path3, [new Numbers([9]), new Unstorable()]));

        Assert.Equal([FilePath], Directory.GetFileSystemEntries(Folder));
        Assert.Equal(old, File.ReadAllBytes(FilePath));
    }

    [Fact]
    public void An_open_file_keeps_its_contents_when_another_is_saved_over_it()
    {
        Saved();
        using var file = IndexFile.Open(FilePath);
        IndexFile.Save(FilePath, Path3, [new Numbers([9])]);

        Assert.Equal([1, 2, 3], Preparation.Build<Numbers>(Path3, new() { Settings = [file] }).Values);
        Assert.Equal([9], IndexFile.Load<Numbers>(FilePath, Path3).Values);
    }

    [Fact]
    public void A_path_that_cannot_be_a_file_is_named()
    {
        string lost = Path.Combine(Folder, "nowhere", "saved.mxr");
        Assert.Contains(lost, Assert.Throws<DirectoryNotFoundException>(() => Path3.Save(lost)).Message);
        Assert.Contains("is a folder", Assert.Throws<IOException>(() => Path3.Save(Folder)).Message);
        Assert.Contains("is a folder", Assert.Throws<IOException>(() => IndexFile.Open(Folder)).Message);
        Assert.Empty(Directory.GetFileSystemEntries(Folder));
    }

    [LargeFact]
    public void An_array_may_exceed_two_gigabytes()
    {
        var values = new long[(1 << 28) + 1000];
        (values[0], values[1 << 28], values[^1]) = (1, 2, 3);
        IndexFile.Save(FilePath, Path3, [new Numbers(values)]);

        Assert.True(new FileInfo(FilePath).Length > int.MaxValue);
        Assert.True(values.AsSpan().SequenceEqual(IndexFile.Load<Numbers>(FilePath, Path3).Values));
    }

    private byte[] Saved()
    {
        IndexFile.Save(FilePath, Path3, [new Numbers([1, 2, 3])]);
        return File.ReadAllBytes(FilePath);
    }

    private IndexFileException Refusal(byte[] contents)
    {
        File.Delete(FilePath);
        File.WriteAllBytes(FilePath, contents);
        return Assert.Throws<IndexFileException>(() => IndexFile.Load<Numbers>(FilePath, Path3));
    }

    private sealed class Unstorable : IIndex
    {
        public long SizeInBytes => 0;
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class LargeFactAttribute : FactAttribute
    {
        public LargeFactAttribute() => Skip = Environment.GetEnvironmentVariable("MIXINROUTING_LARGE") is null
            ? "Needs 5 GB of memory and 2 GB of disk; set MIXINROUTING_LARGE to run it."
            : null;
    }
}
