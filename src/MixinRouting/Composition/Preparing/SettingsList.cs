using MixinRouting.Primitives;

namespace MixinRouting.Composition.Preparing;

/// <summary>The settings of one preparation, and which of them were read. Any thread may read one.</summary>
internal sealed class SettingsList(IReadOnlyList<object> settings)
{
    private readonly object[] _settings = [.. settings];
    private readonly Use[] _uses = new Use[settings.Count];

    private enum Use
    {
        Unread,

        // Its type was asked for, but an earlier setting of that type was returned.
        Hidden,
        Read,
    }

    /// <summary>Whether any setting has been asked for, even one that was not given.</summary>
    public bool WasAsked { get; private set; }

    /// <summary>The first setting of a type, or null.</summary>
    public TSetting? Read<TSetting>()
        where TSetting : class
    {
        WasAsked = true;
        TSetting? first = null;
        for (int position = 0; position < _settings.Length; position++)
        {
            if (_settings[position] is not TSetting setting)
            {
                continue;
            }

            first ??= setting;
            if (first.Equals(setting))
            {
                _uses[position] = Use.Read;
            }
            else if (_uses[position] == Use.Unread)
            {
                _uses[position] = Use.Hidden;
            }
        }

        return first;
    }

    /// <summary>Asks each <see cref="IBindingSetting"/> that was not read whether it objects to that.</summary>
    /// <exception cref="ArgumentException">Nobody asked for a setting without which the answers would be wrong.</exception>
    public void RequireBindingOnesRead(object graph, IReadOnlyList<IIndex> indexes)
    {
        var unread = _settings.Where((_, position) => _uses[position] == Use.Unread);
        foreach (var setting in unread.OfType<IBindingSetting>())
        {
            if (setting.ObjectionToIgnoring(graph, indexes) is { } objection)
            {
                throw new ArgumentException($"{objection} If that is what you want, set PrepareOptions.AllowsUnreadSettings.");
            }
        }
    }

    /// <summary>A warning for each setting that had no effect.</summary>
    public IEnumerable<string> DescribeIgnored()
    {
        for (int position = 0; position < _settings.Length; position++)
        {
            string name = _settings[position] is { } setting ? TypeNames.Of(setting.GetType()) : "null";
            if (_uses[position] == Use.Hidden)
            {
                yield return $"A second {name} among the settings had no effect, because only the first of a type counts.";
            }
            else if (_uses[position] == Use.Unread)
            {
                yield return $"The {name} among the settings had no effect. The search has no aspect that reads it, "
                    + "or its index was supplied or loaded instead of built.";
            }
        }
    }
}
