using System.Reflection;
using Mono.Cecil;
using Mono.Cecil.Cil;
using FieldAttributes = Mono.Cecil.FieldAttributes;

namespace FuzzyNewsboy.Mutation;

/// <summary>Switches a mutant on in the kernel that Stryker compiled, and notes which mutants the code passes.</summary>
internal sealed class Switchboard
{
    private const string Control = "MutantControl";

    private readonly Type control = typeof(FuzzyNumber).Assembly.GetTypes().Single(type => type.Name == Control);
    private readonly bool[] reached = new bool[1 << 16];

    /// <summary>The mutant that is on, or −1.</summary>
    public int Active
    {
        set => Field("ActiveMutant").SetValue(null, value);
    }

    /// <summary>Rewrites Stryker's switch, which takes a lock, as: Reached[id] = true; return id == ActiveMutant.</summary>
    public static void Patch(string mutated, string patched)
    {
        using var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        resolver.AddSearchDirectory(Path.GetDirectoryName(typeof(object).Assembly.Location));
        using var module = ModuleDefinition.ReadModule(mutated, new() { AssemblyResolver = resolver });

        var control = module.Types.Single(type => type.Name == Control);
        var flags = new ArrayType(module.TypeSystem.Boolean);
        control.Fields.Add(new FieldDefinition("Reached", FieldAttributes.Public | FieldAttributes.Static, flags));
        control.Methods.Remove(control.Methods.Single(method => method.Name == ".cctor"));

        var isActive = control.Methods.Single(method => method.Name == "IsActive");
        (isActive.Body, isActive.AggressiveInlining) = (new(isActive), true);
        var il = isActive.Body.GetILProcessor();
        il.Emit(OpCodes.Volatile);
        il.Emit(OpCodes.Ldsfld, control.Fields[^1]);
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Ldc_I4_1);
        il.Emit(OpCodes.Stelem_I1);
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Ldsfld, control.Fields.Single(field => field.Name == "ActiveMutant"));
        il.Emit(OpCodes.Ceq);
        il.Emit(OpCodes.Ret);
        module.Write(patched);
    }

    /// <summary>Lets the kernel run, and forgets what it has reached.</summary>
    public void Start()
    {
        Array.Clear(reached);
        Field("Reached").SetValue(null, reached);
    }

    /// <summary>Makes the kernel throw at its next mutant, which ends an endless loop.</summary>
    public void Interrupt() => Field("Reached").SetValue(null, null);

    public bool HasReached(Mutant mutant) => reached[mutant.Id];

    private FieldInfo Field(string name) => control.GetField(name)!;
}
