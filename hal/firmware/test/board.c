/*
 * Runs a firmware image in simavr. Both streams are lines of "CYCLE NAME VALUE", in order of time.
 * In: bar, sense, jumper, trigger (pin levels), rx (a byte from the host), end.
 * Out: tx (a byte), led, beeper, enable, disable (pin levels).
 */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include <avr_ioport.h>
#include <avr_uart.h>
#include <sim_avr.h>
#include <sim_elf.h>

static avr_t *avr;

static void report(avr_irq_t *irq, uint32_t value, void *name)
{
    (void)irq;
    printf("%" PRIu64 " %s %u\n", avr->cycle, (char *)name, value & 0xff);
}

/*
 * simavr charges 11 bits a byte and lacks the chip's second transmit buffer, which would space the bytes by itself.
 * With a transmitter that is always ready, the spacing is the firmware's own.
 */
static void hasten_uart(avr_irq_t *irq, uint32_t value, void *unused)
{
    (void)irq, (void)value, (void)unused;
    for (avr_io_t *io = avr->io_port; io != NULL; io = io->next) {
        if (strcmp(io->kind, "uart") == 0) {
            ((avr_uart_t *)io)->cycles_per_byte = 16;
        }
    }
}

static avr_irq_t *pin(char port, int bit)
{
    return avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(port), bit);
}

static avr_irq_t *uart(int line)
{
    return avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), line);
}

/* Declared as external, or the pin's pull-up would win at the next write to its port. */
static void drive(char port, int bit, int level)
{
    static avr_ioport_external_t ports[3];
    avr_ioport_external_t *external = &ports[port - 'B'];
    external->name = port;
    external->mask |= 1 << bit;
    external->value = (external->value & ~(1 << bit)) | level << bit;
    avr_ioctl(avr, AVR_IOCTL_IOPORT_SET_EXTERNAL(port), external);
    avr_raise_irq(pin(port, bit), level);
}

int main(int argc, char **argv)
{
    static elf_firmware_t image;
    if (argc < 2 || elf_read_firmware(argv[1], &image) != 0) {
        fputs("usage: board IMAGE.elf [paced]\n", stderr);
        return 2;
    }
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    image.frequency = 16000000;
    avr_load_firmware(avr, &image);

    uint32_t no_echo_or_sleep = 0;
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_echo_or_sleep);
    avr_irq_register_notify(uart(UART_IRQ_OUTPUT), report, "tx");
    if (argc == 2) { /* An image that does not space its bytes is paced by the baud rate. */
        avr_irq_register_notify(uart(UART_IRQ_OUTPUT), hasten_uart, NULL);
    }
    avr_irq_register_notify(pin('B', 5), report, "led");
    avr_irq_register_notify(pin('B', 3), report, "beeper");
    avr_irq_register_notify(pin('D', 5), report, "enable");
    avr_irq_register_notify(pin('D', 6), report, "disable");

    uint64_t cycle;
    char name[8];
    int value;
    while (scanf("%" SCNu64 " %7s %d", &cycle, name, &value) == 3) {
        while (avr->cycle < cycle) {
            if (avr_run(avr) != cpu_Running) {
                fputs("the firmware stopped\n", stderr);
                return 1;
            }
        }
        if (strcmp(name, "bar") == 0) {
            drive('B', 0, value);
        } else if (strcmp(name, "sense") == 0) {
            drive('D', 2, value);
        } else if (strcmp(name, "jumper") == 0) {
            drive('D', 4, value);
        } else if (strcmp(name, "trigger") == 0) {
            drive('D', 3, value);
        } else if (strcmp(name, "rx") == 0) {
            avr_raise_irq(uart(UART_IRQ_INPUT), value);
        }
    }
    return 0;
}
