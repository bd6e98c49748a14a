using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>Decodes one block of a PBF file, which the format calls a PrimitiveBlock, into a batch.</summary>
internal sealed class PbfBlockDecoder(ElementBatch batch)
{
    private const double NanodegreesPerDegree = 1e9;

    private readonly List<string> _strings = [];
    private readonly List<KeyValuePair<string, string>> _tags = [];
    private readonly List<long> _keys = [];
    private readonly List<long> _values = [];
    private readonly List<long> _references = [];
    private long _granularityNanodegrees = 100;
    private long _latitudeOffsetNanodegrees;
    private long _longitudeOffsetNanodegrees;

    public void Decode(ArraySegment<byte> content)
    {
        // The scale of the coordinates may follow the groups that use it.
        var groups = new List<ArraySegment<byte>>();
        var block = new ProtoMessage(content);
        while (block.TryNextField(out int field))
        {
            switch (field)
            {
                case PbfFields.Block.Strings: ReadStrings(new(block.ReadBytes())); break;
                case PbfFields.Block.Group: groups.Add(block.ReadBytes()); break;
                case PbfFields.Block.Granularity: _granularityNanodegrees = block.ReadInteger(); break;
                case PbfFields.Block.LatitudeOffset: _latitudeOffsetNanodegrees = block.ReadInteger(); break;
                case PbfFields.Block.LongitudeOffset: _longitudeOffsetNanodegrees = block.ReadInteger(); break;
                default: block.Skip(); break;
            }
        }

        foreach (var group in groups)
        {
            ReadGroup(new(group));
        }
    }

    [MethodImpl(FirstRun.Hot)]
    private void ReadStrings(ProtoMessage table)
    {
        while (table.TryNextField(out int field))
        {
            switch (field)
            {
                case PbfFields.StringTable.Entry: _strings.Add(table.ReadString()); break;
                default: table.Skip(); break;
            }
        }
    }

    private void ReadGroup(ProtoMessage group)
    {
        while (group.TryNextField(out int field))
        {
            switch (field)
            {
                case PbfFields.Group.Node when batch.WantsNodes: ReadNode(new(group.ReadBytes())); break;
                case PbfFields.Group.DenseNodes when batch.WantsNodes: ReadDenseNodes(new(group.ReadBytes())); break;
                case PbfFields.Group.Way when batch.WantsRoads: ReadWay(new(group.ReadBytes())); break;
                case PbfFields.Group.Relation when batch.WantsRoads: ReadRelation(new(group.ReadBytes())); break;
                default: group.Skip(); break;
            }
        }
    }

    private void ReadNode(ProtoMessage node)
    {
        long id = 0;
        long? latitude = null;
        long? longitude = null;
        while (node.TryNextField(out int field))
        {
            switch (field)
            {
                case PbfFields.Element.Id: id = node.ReadZigZag(); break;
                case PbfFields.Node.Latitude: latitude = node.ReadZigZag(); break;
                case PbfFields.Node.Longitude: longitude = node.ReadZigZag(); break;
                default: ReadTagsOrSkip(node, field); break;
            }
        }

        if (latitude is null || longitude is null)
        {
            throw new InvalidDataException(Invariant($"Node {id} has no position."));
        }

        AddNode(id, latitude.Value, longitude.Value, TakeTags(id));
    }

    [MethodImpl(FirstRun.Hot)]
    private void ReadDenseNodes(ProtoMessage nodes)
    {
        List<long> ids = [];
        List<long> latitudes = [];
        List<long> longitudes = [];
        List<long> keysAndValues = [];
        while (nodes.TryNextField(out int field))
        {
            switch (field)
            {
                case PbfFields.DenseNodes.Ids: nodes.ReadDeltas(ids); break;
                case PbfFields.DenseNodes.Latitudes: nodes.ReadDeltas(latitudes); break;
                case PbfFields.DenseNodes.Longitudes: nodes.ReadDeltas(longitudes); break;
                case PbfFields.DenseNodes.KeysAndValues: nodes.ReadIntegers(keysAndValues); break;
                default: nodes.Skip(); break;
            }
        }

        if (latitudes.Count != ids.Count || longitudes.Count != ids.Count)
        {
            throw new InvalidDataException(
                Invariant($"It has {ids.Count} nodes, {latitudes.Count} latitudes and {longitudes.Count} longitudes."));
        }

        // A zero ends each node's tags. The list is empty if no node has any.
        batch.Nodes.EnsureCapacity(batch.Nodes.Count + ids.Count);
        int next = 0;
        for (int node = 0; node < ids.Count; node++)
        {
            while (next + 1 < keysAndValues.Count && keysAndValues[next] != 0)
            {
                _keys.Add(keysAndValues[next]);
                _values.Add(keysAndValues[next + 1]);
                next += 2;
            }

            next++;
            AddNode(ids[node], latitudes[node], longitudes[node], _keys.Count == 0 ? default : TakeTags(ids[node]));
        }
    }

    [MethodImpl(FirstRun.Hot)]
    private void ReadWay(ProtoMessage way)
    {
        long id = 0;
        _references.Clear();
        while (way.TryNextField(out int field))
        {
            switch (field)
            {
                case PbfFields.Element.Id: id = way.ReadInteger(); break;
                case PbfFields.Way.Nodes: way.ReadDeltas(_references); break;
                default: ReadTagsOrSkip(way, field); break;
            }
        }

        OsmLimits.RequireFewParts(_references.Count, id);
        batch.AddWay(id, CollectionsMarshal.AsSpan(_references), TakeTags(id));
    }

    private void ReadRelation(ProtoMessage relation)
    {
        long id = 0;
        List<long> roles = [];
        List<long> ids = [];
        List<long> types = [];
        while (relation.TryNextField(out int field))
        {
            switch (field)
            {
                case PbfFields.Element.Id: id = relation.ReadInteger(); break;
                case PbfFields.Relation.Roles: relation.ReadIntegers(roles); break;
                case PbfFields.Relation.MemberIds: relation.ReadDeltas(ids); break;
                case PbfFields.Relation.MemberTypes: relation.ReadIntegers(types); break;
                default: ReadTagsOrSkip(relation, field); break;
            }
        }

        if (roles.Count != ids.Count || types.Count != ids.Count)
        {
            throw new InvalidDataException(
                Invariant($"Relation {id} has {ids.Count} members, {roles.Count} roles and {types.Count} types."));
        }

        OsmLimits.RequireFewParts(ids.Count, id);
        var members = new OsmMember[ids.Count];
        for (int i = 0; i < members.Length; i++)
        {
            members[i] = new((OsmElementType)types[i], ids[i], StringAt(roles[i]));
        }

        batch.AddRelation(id, members, TakeTags(id));
    }

    private void ReadTagsOrSkip(ProtoMessage element, int field)
    {
        switch (field)
        {
            case PbfFields.Element.Keys: element.ReadIntegers(_keys); break;
            case PbfFields.Element.Values: element.ReadIntegers(_values); break;
            default: element.Skip(); break;
        }
    }

    [MethodImpl(FirstRun.Hot)]
    private OsmTags TakeTags(long id)
    {
        if (_keys.Count != _values.Count)
        {
            throw new InvalidDataException(Invariant($"Element {id} has {_keys.Count} keys and {_values.Count} values."));
        }

        OsmLimits.RequireFewParts(_keys.Count, id);
        _tags.Clear();
        for (int i = 0; i < _keys.Count; i++)
        {
            _tags.Add(new(StringAt(_keys[i]), StringAt(_values[i])));
        }

        _keys.Clear();
        _values.Clear();
        return new(CollectionsMarshal.AsSpan(_tags));
    }

    private string StringAt(long index) =>
        index >= 0 && index < _strings.Count
            ? _strings[(int)index]
            : throw new InvalidDataException(Invariant($"It refers to string {index}, but has only {_strings.Count} strings."));

    private void AddNode(long id, double latitude, double longitude, OsmTags tags) => batch.AddNode(
        id,
        (_latitudeOffsetNanodegrees + (_granularityNanodegrees * latitude)) / NanodegreesPerDegree,
        (_longitudeOffsetNanodegrees + (_granularityNanodegrees * longitude)) / NanodegreesPerDegree,
        tags);
}
