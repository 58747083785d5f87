package dev.attestry.platform.destination;

import dev.attestry.platform.http.AddressRanges;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.List;

/** Tells the addresses of the public internet from all others, after IANA's special registries. */
final class PublicAddresses {
  private static final AddressRanges UNICAST = AddressRanges.of(List.of("0.0.0.0/0", "2000::/3"));
  private static final AddressRanges NAT64 = AddressRanges.of(List.of("64:ff9b::/96"));
  private static final AddressRanges SPECIAL =
      AddressRanges.of(
          List.of(
              "0.0.0.0/8", // this network
              "10.0.0.0/8", // private
              "100.64.0.0/10", // carrier-grade NAT
              "127.0.0.0/8", // loopback
              "168.63.129.16/32", // Azure's host services, which only look public
              "169.254.0.0/16", // link-local, with the clouds' metadata services
              "172.16.0.0/12", // private
              "192.0.0.0/24", // protocol assignments
              "192.0.2.0/24", // documentation
              "192.88.99.0/24", // 6to4 relays
              "192.168.0.0/16", // private
              "198.18.0.0/15", // benchmarking
              "198.51.100.0/24", // documentation
              "203.0.113.0/24", // documentation
              "224.0.0.0/3", // multicast, reserved and broadcast
              "2001::/23", // protocol assignments, with Teredo
              "2001:db8::/32", // documentation
              "2002::/16", // 6to4, which can wrap any IPv4 address
              "3fff::/20")); // documentation

  private PublicAddresses() {}

  static boolean contains(InetAddress address) {
    String text = NetUtil.toAddressString(address);
    if (NAT64.contains(text)) {
      // RFC 6052: an IPv6-only network reaches the IPv4 address in the last four bytes.
      text = NetUtil.bytesToIpAddress(address.getAddress(), 12, 4);
    }
    return UNICAST.contains(text) && !SPECIAL.contains(text);
  }
}
