using System.Text;
using MixinRouting.IO.Text;

namespace MixinRouting.IO.CsvFiles;

/// <summary>Nodes that a file calls by name, numbered as they first appear.</summary>
internal sealed class NamedNodes(int limit) : INodeNames
{
    private readonly List<string> _names = [];
    private readonly Dictionary<string, int> _nodes = [];

    public int Count => _names.Count;

    public string NameOf(int node) => _names[node];

    public bool TryGetNode(string name, out int node) => _nodes.TryGetValue(Composed(name), out node);

    /// <summary>The node in a field, which is added if it is new.</summary>
    public int Add(LineReader lines, TableRow row, int column, ColumnRole role)
    {
        string name = Composed(row[column]);
        if (_nodes.TryGetValue(name, out int node))
        {
            return node;
        }

        if (name.Length == 0)
        {
            throw lines.Error(row.Line, $"The {role.Description} column is empty.");
        }

        if (name.Any(char.IsControl))
        {
            throw lines.Error(
                row.Line, $"The node {Fields.Show(name)} has a line break or another control character in its name.");
        }

        if (Count >= limit)
        {
            throw lines.Error(row.Line, $"There are more nodes than the limit of {limit}.");
        }

        _nodes.Add(name, Count);
        _names.Add(name);
        return Count - 1;
    }

    /// <summary>Warns of two names that are probably one node spelled twice, such as Rome and rome, or 7 and 7.0.</summary>
    public void WarnOfLookalikes(LineReader lines)
    {
        var seen = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string name in _names.Where(name => name.Length > 1 && name.AsSpan().ContainsAnyExceptInRange('0', '9')))
        {
            string withoutDecimals = name is [.., '.' or ',', '0'] ? name[..^2] : name.TrimEnd('.');
            string bare = Composed(withoutDecimals, NormalizationForm.FormKC);
            bool isBareNameANode = bare != name && _nodes.ContainsKey(bare);
            string? twin = isBareNameANode ? bare : seen.GetValueOrDefault(bare);
            if (twin is not null)
            {
                lines.Warn(null, $"{Fields.Show(twin)} and {Fields.Show(name)} are read as two nodes.");
                return;
            }

            seen.Add(bare, name);
        }
    }

    /// <summary>Normalises a name, since keyboards and file systems differ on whether é is one character or two.</summary>
    private static string Composed(string name, NormalizationForm form = NormalizationForm.FormC)
    {
        if (Ascii.IsValid(name))
        {
            return name;
        }

        // Normalize throws on text that is not valid Unicode.
        bool mayBeInvalid = name.Any(letter => letter == '\uFFFE' || char.IsSurrogate(letter));
        return mayBeInvalid ? name : name.Normalize(form);
    }
}
