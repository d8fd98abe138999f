using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Yosetsu.Input.Records;

/// <summary>
/// Reads short plain numbers, one in each lane of a vector, to the same bits as <see cref="FastNumber"/>. A lane holds
/// a number's characters as digits, the last in its highest byte, with zeros before the first.
/// </summary>
internal static class NumberLanes
{
    private const ulong EachByte = 0x0101010101010101;
    private const ulong LastByte = 1ul << 56;

    /// <summary>The lane of a field without its sign. One that is empty or too long is made unreadable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LaneOf(byte[] bytes, int start, int end)
    {
        var unused = 8 - (end - start);
        var word = BinaryPrimitives.ReadUInt64LittleEndian(new ReadOnlySpan<byte>(bytes, end - 8, 8));
        return (uint)unused < 8 ? (word ^ (EachByte * '0')) & (ulong.MaxValue << (8 * unused)) : ulong.MaxValue;
    }

    /// <summary>False unless every lane is digits, with at most one mark before or among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(Vector<ulong> lanes, byte mark, out Vector<double> sizes)
    {
        var characters = Vector.AsVectorByte(lanes);
        var isMark = Vector.AsVectorUInt64(Vector.Equals(characters, new Vector<byte>((byte)(mark ^ '0'))));
        var isAboveNine = Vector.AsVectorUInt64(Vector.GreaterThan(characters, new Vector<byte>(9)));

        // A 1 in the mark's place. Read as a number, it is the power of ten that the decimals need.
        var one = isMark & new Vector<ulong>(EachByte);
        var hasNoMark = Vector.Equals(one, Vector<ulong>.Zero);
        var scale = Whole(one | (hasNoMark & new Vector<ulong>(LastByte)));

        // The digits before the mark move up to cover it.
        var beforeMark = Vector.AndNot(one - Vector<ulong>.One, hasNoMark);
        var digits = Vector.AndNot(lanes, beforeMark | isMark) | ((lanes & beforeMark) << 8);
        sizes = Whole(digits) / scale;

        var strangers = Vector.AndNot(isAboveNine, isMark);
        var secondOrLastMark = one & ((one - Vector<ulong>.One) | new Vector<ulong>(LastByte));
        return (strangers | secondOrLastMark) == Vector<ulong>.Zero;
    }

    /// <summary>Eight digits as a number: neighbours are joined into pairs, those into fours, and those.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Whole(Vector<ulong> digits)
    {
        var pairs = (Vector.AsVectorUInt16(digits) * (ushort)((10 << 8) + 1)) >>> 8;
        var fours = (Vector.AsVectorUInt32(pairs) * ((100u << 16) + 1)) >>> 16;
        var firstFour = Vector.AsVectorUInt64(fours * 10_000u) & new Vector<ulong>(uint.MaxValue);
        var whole = firstFour + (Vector.AsVectorUInt64(fours) >>> 32);

        // The last bits of 2^52 count in ones, so this converts on processors that have no instruction for it.
        var offset = new Vector<double>(1L << 52);
        return (Vector.AsVectorDouble(whole) | offset) - offset;
    }
}
