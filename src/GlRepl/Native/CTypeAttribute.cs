namespace GlRepl.Native;

/// <summary>How C spells a routine's parameter or result, where the C# type does not tell.</summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue)]
internal sealed class CTypeAttribute(string spelling) : Attribute
{
    public string Spelling => spelling;
}
