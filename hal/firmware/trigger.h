/* The trigger (D3): a button or an open-collector photo-eye, which pulls the pin to ground. */
#ifndef TRIGGER_H
#define TRIGGER_H

#include <stdbool.h>

void trigger_init(void);

/* To be called about once a millisecond. Returns whether the trigger has just been pulled or released. */
bool trigger_tick(void);

bool trigger_pulled(void);

#endif
