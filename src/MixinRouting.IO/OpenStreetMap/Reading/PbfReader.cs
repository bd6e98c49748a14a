using Google.Protobuf;
using MixinRouting.IO.Text;
using static System.FormattableString;

namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>Reads the blocks of a PBF file in order, and decodes a few of them at a time on other threads.</summary>
internal static class PbfReader
{
    /// <param name="file">The whole file, which <paramref name="stream"/> may decompress.</param>
    /// <param name="stream">The blocks.</param>
    /// <param name="newBatch">Makes an empty batch.</param>
    /// <param name="consume">Receives the batches in the order of the file, on the calling thread.</param>
    /// <param name="maxThreads">The most blocks that are decoded at once.</param>
    public static void Read(Stream file, Stream stream, Func<ElementBatch> newBatch, Action<ElementBatch> consume, int maxThreads)
    {
        InBlock(0, () => RequireKnownFeatures(PbfBlob.Read(stream)));
        var decoders = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, maxThreads).ConcurrentScheduler;
        var pending = new Queue<Task<ElementBatch>>();
        long decompressedBytes = 0;
        try
        {
            while (true)
            {
                long start = stream.Position;
                if (InBlock(start, () => PbfBlob.Read(stream)) is not { } blob)
                {
                    break;
                }

                decompressedBytes += blob.DecompressedBytes;
                OsmLimits.RequireModestExpansion(file.Position, decompressedBytes);
                var decoding = new Task<ElementBatch>(() => InBlock(start, () => Decode(blob, newBatch())));
                decoding.Start(decoders);
                pending.Enqueue(decoding);

                // Two blocks for each thread keep all threads busy, and bound the memory.
                if (pending.Count >= 2L * maxThreads)
                {
                    consume(pending.Dequeue().GetAwaiter().GetResult());
                }
            }

            while (pending.TryDequeue(out var decoding))
            {
                consume(decoding.GetAwaiter().GetResult());
            }
        }
        finally
        {
            // After a failure too, no thread may go on calling the user's profile.
            Task.WhenAll(pending.ToArray<Task>()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }

    private static ElementBatch Decode(PbfBlob blob, ElementBatch batch)
    {
        if (blob.Type == "OSMHeader")
        {
            RequireKnownFeatures(blob);
        }
        else if (blob.Type == "OSMData")
        {
            new PbfBlockDecoder(batch).Decode(blob.Decompress());
        }
        else
        {
            throw new InvalidDataException($"Its type is {Fields.Show(blob.Type)}, not 'OSMData'.");
        }

        return batch;
    }

    private static PbfBlob RequireKnownFeatures(PbfBlob? blob)
    {
        if (blob?.Type != "OSMHeader")
        {
            throw new InvalidDataException("It is no header.");
        }

        var header = new ProtoMessage(blob.Decompress());
        while (header.TryNextField(out int field))
        {
            if (field != PbfFields.HeaderBlock.RequiredFeatures)
            {
                header.Skip();
                continue;
            }

            string feature = header.ReadString();
            if (feature is not ("OsmSchema-V0.6" or "DenseNodes"))
            {
                throw new InvalidDataException($"It requires the feature {Fields.Show(feature)}, which is not supported.");
            }
        }

        return blob;
    }

    /// <summary>Reads from a block, and puts the position of the block into the message of any failure.</summary>
    private static T InBlock<T>(long start, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidDataException or InvalidProtocolBufferException)
        {
            string cause = error is InvalidDataException ? error.Message : "It is not a valid Protocol Buffers message.";
            throw new InvalidDataException(Invariant($"The PBF block at byte {start} cannot be read. {cause}"), error);
        }
    }
}
