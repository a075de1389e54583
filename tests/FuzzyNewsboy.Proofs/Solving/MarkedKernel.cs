using System.Reflection;
using System.Runtime.Loader;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace FuzzyNewsboy.Proofs;

/// <summary>A copy of the compiled kernel in which each operation of each formula calls <see cref="Planted.Announce"/>.</summary>
internal sealed class MarkedKernel : AssemblyLoadContext
{
    private readonly Assembly kernel;
    private readonly Assembly proofs;

    public MarkedKernel()
    {
        using var module = ModuleDefinition.ReadModule(typeof(Product).Assembly.Location);
        var announce = module.ImportReference(typeof(Planted).GetMethod(nameof(Planted.Announce)));
        var paper = module.GetType(typeof(Paper).GetGenericTypeDefinition().FullName);
        foreach (var method in paper.NestedTypes.Append(paper).SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            var body = method.Body;
            body.SimplifyMacros();
            foreach (var prefix in body.Instructions.Where(IsOperation).ToList())
            {
                // The prefix itself becomes the first new instruction, as a branch may lead to it.
                body.GetILProcessor()
                    .InsertAfter(prefix, Instruction.Create(OpCodes.Constrained, (TypeReference)prefix.Operand));
                Sites.Add($"{method.Name}: {((MethodReference)prefix.Next.Next.Operand).Name}");
                body.GetILProcessor().InsertAfter(prefix, Instruction.Create(OpCodes.Call, announce));
                (prefix.OpCode, prefix.Operand) = (OpCodes.Ldc_I4, Sites.Count - 1);
            }
        }

        using var image = new MemoryStream();
        module.Write(image);
        image.Position = 0;
        (kernel, proofs) = (LoadFromStream(image), LoadFromAssemblyPath(typeof(Planted).Assembly.Location));
    }

    /// <summary>The formula and the operation at each site.</summary>
    public List<string> Sites { get; } = [];

    /// <summary>The same static method, run on this kernel.</summary>
    public T Rebind<T>(T method)
        where T : Delegate =>
        proofs.GetType(method.Method.DeclaringType!.FullName!)!.GetMethod(method.Method.Name)!.CreateDelegate<T>();

    protected override Assembly? Load(AssemblyName assemblyName) =>
        Array.Find([kernel, proofs], assembly => assembly?.GetName().Name == assemblyName.Name);

    private static bool IsOperation(Instruction instruction) =>
        instruction.OpCode == OpCodes.Constrained
        && ((MethodReference)instruction.Next.Operand).Name is var name
        && (name.StartsWith("op_", StringComparison.Ordinal) || name is "If" or "Min" or "Max");
}
