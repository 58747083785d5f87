package dev.attestry.platform.destination;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.util.NetUtil;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublicAddressesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0",
        "10.255.255.255",
        "100.64.0.0",
        "100.127.255.255",
        "127.0.0.1",
        "168.63.129.16",
        "169.254.169.254",
        "172.16.0.0",
        "172.31.255.255",
        "192.0.0.192",
        "192.0.2.1",
        "192.168.1.1",
        "198.19.255.255",
        "198.51.100.1",
        "203.0.113.1",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "::7f00:1",
        "::ffff:10.0.0.1",
        "::ffff:0:a00:1",
        "64:ff9b::a00:1",
        "64:ff9b:1::1",
        "100::1",
        "2001::1",
        "2001:db8::1",
        "2002:7f00:1::",
        "3fff::1",
        "fc00::1",
        "fd00:ec2::254",
        "fe80::1",
        "fec0::1",
        "ff02::1"
      })
  void specialAddressIsNotPublic(String address) {
    assertThat(isPublic(address)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.0.0.0",
        "9.255.255.255",
        "11.0.0.0",
        "100.63.255.255",
        "100.128.0.0",
        "172.15.255.255",
        "172.32.0.0",
        "223.255.255.255",
        "2001:200::1",
        "2a00::1",
        "::ffff:11.0.0.1",
        "64:ff9b::b00:1"
      })
  void neighbourOfASpecialRangeIsPublic(String address) {
    assertThat(isPublic(address)).isTrue();
  }

  @Property(seed = "1", tries = 500)
  void ipv4IsJudgedAlikeInEveryWrapping(@ForAll int bits) throws Exception {
    InetAddress plain = InetAddress.getByAddress(ByteBuffer.allocate(4).putInt(bits).array());
    byte[] mapped = ByteBuffer.allocate(16).putInt(8, 0xffff).putInt(12, bits).array();
    byte[] nat64 = ByteBuffer.allocate(16).putInt(0, 0x64ff9b).putInt(12, bits).array();

    assertThat(PublicAddresses.contains(plain))
        .isEqualTo(PublicAddresses.contains(Inet6Address.getByAddress(null, mapped, 0)))
        .isEqualTo(PublicAddresses.contains(InetAddress.getByAddress(nat64)));
  }

  private static boolean isPublic(String address) {
    return PublicAddresses.contains(NetUtil.createInetAddressFromIpAddressString(address));
  }
}
