package colophon.stock.reservations;

import org.eclipse.microprofile.graphql.Description;

@Description("What has become of a reservation.")
public enum ReservationStatus {
  @Description("Nobody else can buy its lines.")
  HELD,
  @Description("Its lines have been sold.")
  CONFIRMED,
  @Description("It has been given up.")
  RELEASED,
  @Description("Its time has run out.")
  EXPIRED
}
