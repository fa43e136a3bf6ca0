using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;

namespace IndexerLab;

/// <summary>Changes the compiler's copy of a library so that it is quicker to read. Programs run with the original.</summary>
static class LibraryImage
{
    /// <summary>
    /// Each number type implements a hundred static interface members explicitly, and Roslyn resolves them all
    /// to choose among the overloads of Console.WriteLine. No code can name them, nor inherit them from a sealed type.
    /// </summary>
    internal static void HideStaticImplementations(byte[] image)
    {
        using var file = new PEReader(ImmutableCollectionsMarshal.AsImmutableArray(image));
        var metadata = file.GetMetadataReader();
        var (count, size) = (metadata.GetTableRowCount(TableIndex.MethodImpl), metadata.GetTableRowSize(TableIndex.MethodImpl));
        var table = file.PEHeaders.MetadataStartOffset + metadata.GetTableMetadataOffset(TableIndex.MethodImpl);
        var kept = 0;
        for (var row = 0; row < count; row++)
        {
            var implementation = metadata.GetMethodImplementation(MetadataTokens.MethodImplementationHandle(row + 1));
            var isHidden = (metadata.GetMethodDefinition((MethodDefinitionHandle)implementation.MethodBody).Attributes & MethodAttributes.Static) != 0
                && (metadata.GetTypeDefinition(implementation.Type).Attributes & TypeAttributes.Sealed) != 0;
            if (!isHidden) Buffer.BlockCopy(image, table + row * size, image, table + kept++ * size, size);
        }
        // The table is sorted by type, so the spare rows go to one that comes after every real type.
        image.AsSpan(table + kept * size, (count - kept) * size).Fill(0xFF);
    }
}
