namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>The numbers of the fields that the import reads, by message, from fileformat.proto and osmformat.proto.</summary>
internal static class PbfFields
{
    public static class BlobHeader
    {
        public const int Type = 1;
        public const int DataSize = 3;
    }

    public static class Blob
    {
        public const int Raw = 1;
        public const int RawSize = 2;
        public const int Zlib = 3;
        public const int Lzma = 4;
        public const int Bzip2 = 5;
        public const int Lz4 = 6;
        public const int Zstandard = 7;
    }

    public static class HeaderBlock
    {
        public const int RequiredFeatures = 4;
    }

    public static class Block
    {
        public const int Strings = 1;
        public const int Group = 2;
        public const int Granularity = 17;
        public const int LatitudeOffset = 19;
        public const int LongitudeOffset = 20;
    }

    public static class StringTable
    {
        public const int Entry = 1;
    }

    public static class Group
    {
        public const int Node = 1;
        public const int DenseNodes = 2;
        public const int Way = 3;
        public const int Relation = 4;
    }

    /// <summary>The fields that nodes, ways and relations share.</summary>
    public static class Element
    {
        public const int Id = 1;
        public const int Keys = 2;
        public const int Values = 3;
    }

    public static class Node
    {
        public const int Latitude = 8;
        public const int Longitude = 9;
    }

    public static class DenseNodes
    {
        public const int Ids = 1;
        public const int Latitudes = 8;
        public const int Longitudes = 9;
        public const int KeysAndValues = 10;
    }

    public static class Way
    {
        public const int Nodes = 8;
    }

    public static class Relation
    {
        public const int Roles = 8;
        public const int MemberIds = 9;
        public const int MemberTypes = 10;
    }
}
