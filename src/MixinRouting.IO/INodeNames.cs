namespace MixinRouting.IO;

/// <summary>The map between a graph's node ids and the numbers or names that its file uses.</summary>
public interface INodeNames
{
    /// <summary>A node as the file writes it.</summary>
    string NameOf(int node);

    /// <summary>Finds the node that the file writes in this way, if there is one. If not, the readers' names give -1.</summary>
    bool TryGetNode(string name, out int node);
}
