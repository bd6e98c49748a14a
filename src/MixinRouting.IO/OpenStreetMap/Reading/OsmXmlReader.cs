using System.Globalization;
using System.Runtime.InteropServices;
using System.Xml;
using MixinRouting.IO.Text;
using static System.FormattableString;

namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>
/// Reads OpenStreetMap XML one element at a time. Every fault surfaces as an <see cref="XmlException"/> with its line.
/// </summary>
internal sealed class OsmXmlReader : IDisposable
{
    private const int ElementsPerBatch = 8000;

    // Ignoring the document type means that no entity is ever defined, expanded or fetched.
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreWhitespace = true,
        IgnoreProcessingInstructions = true,
    };

    private readonly MeteredStream _stream;
    private readonly XmlReader _xml;
    private readonly List<KeyValuePair<string, string>> _tags = [];
    private readonly List<long> _nodeIds = [];
    private readonly List<OsmMember> _members = [];
    private long _tagStart;

    public OsmXmlReader(MeteredStream stream)
    {
        _stream = stream;
        stream.AfterRead += RequireShortTag;
        _xml = XmlReader.Create(stream, Settings);
    }

    public void Read(Func<ElementBatch> newBatch, Action<ElementBatch> consume)
    {
        try
        {
            ReadElements(newBatch, consume);
        }
        catch (InvalidDataException error)
        {
            var place = (IXmlLineInfo)_xml;
            throw new XmlException(error.Message, error, place.LineNumber, place.LinePosition);
        }
    }

    public void Dispose() => _xml.Dispose();

    private void ReadElements(Func<ElementBatch> newBatch, Action<ElementBatch> consume)
    {
        var batch = newBatch();
        for (long count = 1; Advance(); count++)
        {
            if (_xml.NodeType == XmlNodeType.Element && _xml.Depth == 0 && _xml.Name != "osm")
            {
                throw new InvalidDataException($"The root element is {Fields.Show(_xml.Name)}, not 'osm'.");
            }

            if (_xml.NodeType == XmlNodeType.Element && _xml.Depth == 1 && TypeNamed(_xml.Name) is { } type)
            {
                ReadElement(type, batch);
            }

            if (count % ElementsPerBatch == 0)
            {
                consume(batch);
                batch = newBatch();
            }
        }

        consume(batch);
    }

    private void ReadElement(OsmElementType type, ElementBatch batch)
    {
        // Editors keep deleted elements in their files until they upload them.
        bool isDeleted = _xml.GetAttribute("action") == "delete" || _xml.GetAttribute("visible") == "false";
        bool isWanted = type == OsmElementType.Node ? batch.WantsNodes : batch.WantsRoads;
        if (isDeleted || !isWanted)
        {
            return;
        }

        long id = Integer("id");
        double latitude = type == OsmElementType.Node ? Degrees("lat") : 0;
        double longitude = type == OsmElementType.Node ? Degrees("lon") : 0;
        ReadChildren(id);
        var tags = new OsmTags(CollectionsMarshal.AsSpan(_tags));
        switch (type)
        {
            case OsmElementType.Node: batch.AddNode(id, latitude, longitude, tags); break;
            case OsmElementType.Way: batch.AddWay(id, CollectionsMarshal.AsSpan(_nodeIds), tags); break;
            default: batch.AddRelation(id, CollectionsMarshal.AsSpan(_members), tags); break;
        }
    }

    private void ReadChildren(long id)
    {
        _tags.Clear();
        _nodeIds.Clear();
        _members.Clear();
        bool hasChildren = !_xml.IsEmptyElement;
        while (hasChildren && Advance() && _xml.Depth > 1)
        {
            bool isChild = _xml.NodeType == XmlNodeType.Element && _xml.Depth == 2;
            switch (isChild ? _xml.Name : null)
            {
                case "tag": _tags.Add(new(Text("k"), Text("v"))); break;
                case "nd": _nodeIds.Add(Integer("ref")); break;
                case "member":
                    var type = TypeNamed(Text("type")) ?? throw Invalid("type", "node, way or relation");
                    _members.Add(new(type, Integer("ref"), _xml.GetAttribute("role") ?? ""));
                    break;
            }

            OsmLimits.RequireFewParts(Math.Max(_tags.Count, _nodeIds.Count + _members.Count), id);
        }
    }

    private bool Advance()
    {
        _tagStart = _stream.Position;
        bool hasMore = _xml.Read();
        if (hasMore && _xml.Depth > OsmLimits.XmlDepth)
        {
            throw new InvalidDataException(Invariant($"Elements are nested more than {OsmLimits.XmlDepth} deep."));
        }

        return hasMore;
    }

    private void RequireShortTag()
    {
        if (_stream.Position - _tagStart > OsmLimits.XmlTagBytes)
        {
            throw new InvalidDataException(
                Invariant($"An XML tag, text or comment is longer than {OsmLimits.XmlTagBytes >> 20} MiB."));
        }
    }

    private static OsmElementType? TypeNamed(string name) => name switch
    {
        "node" => OsmElementType.Node,
        "way" => OsmElementType.Way,
        "relation" => OsmElementType.Relation,
        _ => null,
    };

    private string Text(string attribute) =>
        _xml.GetAttribute(attribute)
            ?? throw new InvalidDataException($"The element '{_xml.Name}' lacks the attribute '{attribute}'.");

    private long Integer(string attribute) =>
        long.TryParse(Text(attribute), NumberStyles.Integer, CultureInfo.InvariantCulture, out long value)
            ? value
            : throw Invalid(attribute, "a whole number of 64 bits");

    private double Degrees(string attribute) =>
        double.TryParse(Text(attribute), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : throw Invalid(attribute, "a number");

    private InvalidDataException Invalid(string attribute, string expected) =>
        new($"The attribute '{attribute}' of '{_xml.Name}' is {Fields.Show(Text(attribute))}, not {expected}.");
}
