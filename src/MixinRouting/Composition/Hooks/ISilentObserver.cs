namespace MixinRouting;

/// <summary>
/// Marks an aspect whose settle, scan and relax observers do nothing. Close an open mixin with such an aspect to switch observing
/// off. The search then skips those calls, and does not translate ids from its layers for them, so it is as fast as a search
/// without the mixin.
/// </summary>
public interface ISilentObserver;
