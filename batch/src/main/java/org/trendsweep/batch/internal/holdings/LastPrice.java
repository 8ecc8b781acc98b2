package org.trendsweep.batch.internal.holdings;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warning;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.rows.Periods;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.portfolio.Membership;
import org.trendsweep.sweep.internal.support.Times;

/**
 * An asset's last close, and how it stands to the end of its panel.
 *
 * @param ageDays from that close to the panel's last one
 * @param weight the asset's weight in the portfolio, before that is shared out
 * @param slot the index of the close's date in the panel's calendar
 * @param joined the first date, as such an index, of the asset's last spell as a member
 * @param left the date after that spell
 */
public record LastPrice(
        String asset,
        String date,
        double close,
        Status status,
        int ageDays,
        double weight,
        int slot,
        int joined,
        int left)
        implements Serializable {
    /** After this many days with no price, an asset is taken to have ended, and its feed not to be late. */
    private static final int ENDED_DAYS = 92;

    /** Whether the close can be acted on. */
    public enum Status {
        CURRENT,
        /** Its week or month is not over, so the signal may still change. */
        PROVISIONAL,
        /** Other assets have a bar that this one lacks. */
        LATE,
        ENDED;

        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The member is null for an asset that is studied alone. */
    static LastPrice of(Asset asset, PortfolioPaths.@Nullable Member member, PortfolioCalendar calendar) {
        Series series = asset.require();
        int last = series.size() - 1;
        Status onTime = isPartial(asset) ? Status.PROVISIONAL : Status.CURRENT;
        if (member == null) {
            return new LastPrice(asset.name(), series.date(last), series.price(last), onTime, 0, 1, 0, 0, 0);
        }
        Membership membership = member.membership();
        int[] spell = new int[2];
        membership.forEachSpell(series.size(), (from, to) -> {
            spell[0] = from;
            spell[1] = to;
        });
        int slot = membership.slots()[last];
        long end = calendar.dates()[calendar.size() - 1];
        int age = (int) (Times.day(end) - Times.day(series.time(last)));
        boolean missed = slot < calendar.size() - 1
                && (end >= Periods.after(series.time(last), series.frequency()) || spell[1] < calendar.size());
        return new LastPrice(
                asset.name(),
                series.date(last),
                series.price(last),
                !missed ? onTime : age > ENDED_DAYS ? Status.ENDED : Status.LATE,
                age,
                member.weight(),
                slot,
                spell[0],
                spell[1]);
    }

    /** Whether the asset's last week or month is unfinished. */
    static boolean isPartial(Asset asset) {
        return Warnings.behind(asset.warnings()).stream().anyMatch(warning -> warning.concern() == Concern.PARTIAL);
    }

    boolean isMember(int date) {
        return date >= joined && date < left;
    }

    /** The warning that its feed is late, if it is. */
    public Optional<Warning> warning(PortfolioCalendar calendar) {
        if (status != Status.LATE || calendar.frequency().spacing() == Frequency.Spacing.UNDATED) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                Concern.LATE,
                "",
                "its last price, of " + date + ", is " + Words.count(ageDays, "day") + " older than the panel's, so "
                        + (isMember(calendar.size() - 1)
                                ? "today's holding rests on an old signal"
                                : "it has no weight in today's holdings")
                        + "; check its feed, unless its market was closed"));
    }

    void write(DataOutput out) throws IOException {
        // A name has no limit, but the text of writeUTF has.
        out.writeInt(asset.length());
        out.writeChars(asset);
        out.writeUTF(date);
        out.writeDouble(close);
        out.writeUTF(status.name());
        out.writeInt(ageDays);
        out.writeDouble(weight);
        out.writeInt(slot);
        out.writeInt(joined);
        out.writeInt(left);
    }

    static LastPrice read(DataInput in) throws IOException {
        char[] name = new char[in.readInt()];
        for (int at = 0; at < name.length; at++) {
            name[at] = in.readChar();
        }
        return new LastPrice(
                new String(name),
                /* date= */ in.readUTF(),
                /* close= */ in.readDouble(),
                Status.valueOf(in.readUTF()),
                /* ageDays= */ in.readInt(),
                /* weight= */ in.readDouble(),
                /* slot= */ in.readInt(),
                /* joined= */ in.readInt(),
                /* left= */ in.readInt());
    }
}
