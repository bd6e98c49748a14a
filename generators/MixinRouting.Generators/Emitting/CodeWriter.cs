using System.Text;

namespace MixinRouting.Generators.Emitting;

/// <summary>Writes indented C#, with a blank line after each block and before each comment, as a person would.</summary>
internal sealed class CodeWriter
{
    private const int SpacesPerLevel = 4;

    private readonly List<(int Depth, string Text)> _lines = [];
    private int _depth;
    private bool _wantsGap;

    public void Line(string text)
    {
        bool isFirstInBlock = _lines.Count == 0 || _lines[_lines.Count - 1].Text == "{";
        bool continuesBlock = text is "}" or "else";
        if (_wantsGap && !isFirstInBlock && !continuesBlock)
        {
            _lines.Add((0, ""));
        }

        _lines.Add((_depth, text));
        _wantsGap = false;
    }

    /// <summary>Asks for a blank line before whatever comes next in this block.</summary>
    public void Gap() => _wantsGap = true;

    /// <summary>Writes a line that belongs to the block before it, such as the <c>while</c> of a <c>do</c> loop.</summary>
    public void Continue(string text)
    {
        _wantsGap = false;
        Line(text);
    }

    public void Comment(string text)
    {
        Gap();
        Line("// " + text);
    }

    public void Summary(string text)
    {
        string escaped = text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
        Gap();
        Line($"/// <summary>{escaped}</summary>");
    }

    /// <summary>Writes a member or statement on two lines, of which the second is indented.</summary>
    public void Wrapped(string first, string second)
    {
        Line(first);
        _lines.Add((_depth + 1, second));
    }

    public void Block(string header, Action body)
    {
        Line(header);
        Line("{");
        _depth++;
        body();
        _depth--;
        Line("}");
        Gap();
    }

    /// <summary>Writes the lines of another writer at the current indentation.</summary>
    public void Append(CodeWriter other)
    {
        if (other._lines.Count > 0)
        {
            Line(other._lines[0].Text);
            _lines.AddRange(other._lines.Skip(1).Select(line => (line.Depth + _depth, line.Text)));
            Gap();
        }
    }

    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (var (depth, line) in _lines)
        {
            int indentation = line.Length == 0 ? 0 : SpacesPerLevel * depth;
            text.Append(' ', indentation).Append(line).Append('\n');
        }

        return text.ToString();
    }
}
