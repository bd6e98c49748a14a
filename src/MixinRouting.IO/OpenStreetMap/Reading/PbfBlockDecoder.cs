using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>Decodes one PrimitiveBlock into a batch. The field numbers are those of the format's osmformat.proto.</summary>
internal sealed class PbfBlockDecoder(ElementBatch batch)
{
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
        while (block.NextField() is > 0 and var field)
        {
            switch (field)
            {
                case 1: ReadStrings(new(block.ReadBytes())); break;
                case 2: groups.Add(block.ReadBytes()); break;
                case 17: _granularityNanodegrees = block.ReadInteger(); break;
                case 19: _latitudeOffsetNanodegrees = block.ReadInteger(); break;
                case 20: _longitudeOffsetNanodegrees = block.ReadInteger(); break;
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
        while (table.NextField() is > 0 and var field)
        {
            switch (field)
            {
                case 1: _strings.Add(table.ReadString()); break;
                default: table.Skip(); break;
            }
        }
    }

    private void ReadGroup(ProtoMessage group)
    {
        while (group.NextField() is > 0 and var field)
        {
            switch (field)
            {
                case 1 when batch.WantsNodes: ReadNode(new(group.ReadBytes())); break;
                case 2 when batch.WantsNodes: ReadDenseNodes(new(group.ReadBytes())); break;
                case 3 when batch.WantsRoads: ReadWay(new(group.ReadBytes())); break;
                case 4 when batch.WantsRoads: ReadRelation(new(group.ReadBytes())); break;
                default: group.Skip(); break;
            }
        }
    }

    private void ReadNode(ProtoMessage node)
    {
        long id = 0;
        long? latitude = null, longitude = null;
        while (node.NextField() is > 0 and var field)
        {
            switch (field)
            {
                case 1: id = node.ReadZigZag(); break;
                case 8: latitude = node.ReadZigZag(); break;
                case 9: longitude = node.ReadZigZag(); break;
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
        List<long> ids = [], latitudes = [], longitudes = [], keysAndValues = [];
        while (nodes.NextField() is > 0 and var field)
        {
            switch (field)
            {
                case 1: nodes.ReadDeltas(ids); break;
                case 8: nodes.ReadDeltas(latitudes); break;
                case 9: nodes.ReadDeltas(longitudes); break;
                case 10: nodes.ReadIntegers(keysAndValues); break;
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
        for (int node = 0, next = 0; node < ids.Count; node++, next++)
        {
            for (; next + 1 < keysAndValues.Count && keysAndValues[next] != 0; next += 2)
            {
                _keys.Add(keysAndValues[next]);
                _values.Add(keysAndValues[next + 1]);
            }

            AddNode(ids[node], latitudes[node], longitudes[node], _keys.Count == 0 ? default : TakeTags(ids[node]));
        }
    }

    [MethodImpl(FirstRun.Hot)]
    private void ReadWay(ProtoMessage way)
    {
        long id = 0;
        _references.Clear();
        while (way.NextField() is > 0 and var field)
        {
            switch (field)
            {
                case 1: id = way.ReadInteger(); break;
                case 8: way.ReadDeltas(_references); break;
                default: ReadTagsOrSkip(way, field); break;
            }
        }

        OsmLimits.RequireFewParts(_references.Count, id);
        batch.AddWay(id, CollectionsMarshal.AsSpan(_references), TakeTags(id));
    }

    private void ReadRelation(ProtoMessage relation)
    {
        long id = 0;
        List<long> roles = [], ids = [], types = [];
        while (relation.NextField() is > 0 and var field)
        {
            switch (field)
            {
                case 1: id = relation.ReadInteger(); break;
                case 8: relation.ReadIntegers(roles); break;
                case 9: relation.ReadDeltas(ids); break;
                case 10: relation.ReadIntegers(types); break;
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
            case 2: element.ReadIntegers(_keys); break;
            case 3: element.ReadIntegers(_values); break;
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
        (_latitudeOffsetNanodegrees + (_granularityNanodegrees * latitude)) / 1e9,
        (_longitudeOffsetNanodegrees + (_granularityNanodegrees * longitude)) / 1e9,
        tags);
}
