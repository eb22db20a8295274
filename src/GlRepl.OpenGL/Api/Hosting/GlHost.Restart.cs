namespace GlRepl.OpenGL.Hosting;

public sealed partial class GlHost
{
    /// <summary>
    /// Gives the context the state of a new one of this size, and an empty journal, so that a program can run again.
    /// Its listeners stay, and a warning that has been given is not given again.
    /// </summary>
    public void Restart(int width, int height)
    {
        GlState old = context.State;
        if ((width, height) != (context.Width, context.Height))
        {
            context.Resize(width, height);
        }

        GlState fresh = InitialState.Of(old)();
        fresh.Renderer.IsInterrupted = old.Renderer.IsInterrupted;
        fresh.Errors.TakeListenersOf(old.Errors);
        Explainer.Attach(fresh, old.Explainer?.Log);
        ((IStateOwner)context).Replace(fresh);
        context.Inspect.RestartJournal();
    }
}
