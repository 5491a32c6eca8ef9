/* A fork may lack these. The functions that would call them then stay in C, and are not compared. */
#pragma weak valkey_strtod_n
#pragma weak fast_float_strtod
#pragma weak LRU_CLOCK
#pragma weak LFUGetTimeInMinutes
#pragma weak lrulfu_init
#pragma weak keyMetaResetModuleValues
#pragma weak keyMetaTransition
#pragma weak keyMetaOnFree
