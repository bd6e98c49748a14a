using MixinRouting;

namespace MovingObstacle;

/// <summary>An obstacle that rolls up and down a column of the map, and closes the cells that it covers.</summary>
internal sealed class Cart
{
    private const int Length = 3;

    private readonly GridMap _map;
    private readonly int _x;
    private int _top;
    private int _direction = 1;

    public Cart(GridMap map, GridCell top)
    {
        _map = map;
        (_x, _top) = top;
        SetCellsOpen(false);
    }

    public bool Covers(GridCell cell) => cell.X == _x && cell.Y >= _top && cell.Y < _top + Length;

    /// <summary>Moves on by one cell. It turns round at a wall, and so as not to run over the hero.</summary>
    public void Roll(GridCell hero)
    {
        GridCell ahead = (_x, _direction > 0 ? _top + Length : _top - 1);
        if (!_map.IsOpen(ahead) || ahead == hero)
        {
            _direction = -_direction;
            return;
        }

        SetCellsOpen(true);
        _top += _direction;
        SetCellsOpen(false);
    }

    private void SetCellsOpen(bool isOpen)
    {
        for (int y = _top; y < _top + Length; y++)
        {
            _map.SetOpen((_x, y), isOpen);
        }
    }
}
