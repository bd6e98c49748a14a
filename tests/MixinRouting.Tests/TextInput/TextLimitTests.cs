using System.Text;
using MixinRouting.IO;

namespace MixinRouting.Tests;

public class TextLimitTests : TextFiles
{
    private static readonly byte[] Edges =
        Encoding.UTF8.GetBytes("from,to,weight\n" + string.Concat(Enumerable.Range(0, 40).Select(i => $"{i},{i + 1},{i * i}\n")));

    [Fact]
    public void A_gzip_file_that_is_cut_anywhere_is_refused()
    {
        byte[] whole = Gzip(Edges);
        for (int length = 2; length < whole.Length; length++)
        {
            AssertRefused(null, "damaged or cut off", () => Csv.Read(Write(whole[..length])));
        }
    }

    [Fact]
    public void Each_limit_is_stated_when_it_is_passed()
    {
        AssertRefused(2, "limit of 1048576 bytes", () => Dimacs.Read(Write("c\n" + new string('c', 1_100_000))));
        AssertRefused(1, "limit of 100 bytes", () => Csv.Read(Write(Gzip(Edges)), options: new() { MaxBytes = 100 }));
        AssertRefused(11, "limit of 10", () => Csv.Read(Write(Edges), options: new() { MaxNodes = 10 }));
    }

    [Fact]
    public void A_gzip_file_may_not_grow_without_bound()
    {
        byte[] member = Gzip(Encoding.UTF8.GetBytes("c " + new string('x', 999_997) + "\n"));
        string path = Write([.. Gzip("a 1 2 3\n"u8.ToArray()), .. Enumerable.Repeat(member, 80).SelectMany(bytes => bytes)]);
        AssertRefused(null, "more than 100 times its size", () => Dimacs.Read(path));
    }

    [Fact]
    public void Line_ends_count_once_wherever_the_buffer_ends()
    {
        for (int padding = 0; padding < 4; padding++)
        {
            string text = new string(' ', padding) + string.Concat(Enumerable.Repeat("c\r\n", 50_000)) + "a 1 2 x";
            AssertRefused(50_001, "'x'", () => Dimacs.Read(Write(text)));
        }
    }

    [Theory]
    [InlineData("PK\u0003\u0004 and more", null, "workbook")]
    [InlineData("some bytes and a zero \0\n", 1, "not a text file")]
    public void Other_kinds_of_file_are_named(string text, int? line, string cause) =>
        AssertRefused(line, cause, () => Csv.Read(Write(text)));

    [Fact]
    public void Reading_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => Csv.Read(Write(Edges), cancellationToken: new(canceled: true)));
}
