using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace EvCharging.Solvers.Siting;

/// <summary>Asks the processor for memory that a loop will soon read at a place it cannot foresee. Where there is no such instruction, it does nothing.</summary>
internal static class Prefetch
{
    // A prefetch never faults, so the address needs no pinning.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Around<T>(ref readonly T place)
    {
        if (Sse.IsSupported)
            Sse.Prefetch1(Unsafe.AsPointer(ref Unsafe.AsRef(in place)));
    }
}
