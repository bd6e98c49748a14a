namespace MixinRouting.Testing.Reporting;

/// <summary>What the pictures are drawn on, in the form that its script reads.</summary>
internal interface IPictureData
{
    /// <summary>The name of the script that draws this kind of data.</summary>
    string Script { get; }

    /// <summary>Opens the element around the pictures, whose attributes hold what all of them share.</summary>
    void OpenPictures(Markup page, int source, int target);

    /// <summary>Nodes in their order.</summary>
    string PathOf(int[] nodes);

    /// <summary>The nodes that one side settled.</summary>
    string SetOf((int Node, Side Side)[] settled, Side side);
}
