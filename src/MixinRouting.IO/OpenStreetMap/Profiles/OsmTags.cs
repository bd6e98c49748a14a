using System.Runtime.CompilerServices;
using MixinRouting.IO.OpenStreetMap;

namespace MixinRouting.IO;

/// <summary>The tags of one OpenStreetMap element. The view is valid only during the call that receives it.</summary>
/// <param name="pairs">The keys with their values.</param>
public readonly ref struct OsmTags(ReadOnlySpan<KeyValuePair<string, string>> pairs)
{
    /// <summary>All tags, in the order of the file.</summary>
    public ReadOnlySpan<KeyValuePair<string, string>> Pairs { get; } = pairs;

    /// <summary>The value of a key, or null if the element does not have it.</summary>
    public string? this[string key]
    {
        [MethodImpl(FirstRun.Hot)]
        get
        {
            foreach (var pair in Pairs)
            {
                if (pair.Key == key)
                {
                    return pair.Value;
                }
            }

            return null;
        }
    }

    /// <summary>The items of a value that is a list separated by semicolons.</summary>
    internal static string[] Items(string? value) =>
        value?.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];
}
