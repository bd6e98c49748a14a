using System.Text;

namespace MixinRouting.Generators.Emitting;

/// <summary>Writes indented C#, with a blank line after each block and before each comment, as a person would.</summary>
internal sealed class CodeWriter
{
    private readonly List<(int Depth, string Text)> _lines = [];
    private int _depth;
    private bool _wantsGap;

    public void Line(string text)
    {
        bool continues = text is "}" or "else" || _lines.Count == 0 || _lines[_lines.Count - 1].Text == "{";
        if (_wantsGap && !continues)
        {
            _lines.Add((0, ""));
        }

        _lines.Add((_depth, text));
        _wantsGap = false;
    }

    /// <summary>Asks for a blank line before whatever comes next in this block.</summary>
    public void Gap() => _wantsGap = true;

    /// <summary>A line that belongs to the block before it.</summary>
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
        Gap();
        Line($"/// <summary>{text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;")}</summary>");
    }

    /// <summary>A member or statement that goes on, indented, on a second line.</summary>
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
            text.Append(' ', line.Length == 0 ? 0 : 4 * depth).Append(line).Append('\n');
        }

        return text.ToString();
    }
}
